import pytest

import relpredict


@pytest.fixture
def converted(one_line_bom):
    """Rates one line by IEC 61709. Unless the cells say otherwise, it has 1 FIT at 40 °C."""

    def rate(type, **cells):
        cells = {"ref": "X1", "type": type, "lambda_ref": 1, "theta_ref": 40, **cells}
        return relpredict.predict(one_line_bom(**cells), std="iec61709").lines[0]

    return rate
