"""Block diagrams and fault trees as plain SVG."""
