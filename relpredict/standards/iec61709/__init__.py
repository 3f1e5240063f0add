"""IEC 61709: reference failure rates, converted to the conditions of use."""
