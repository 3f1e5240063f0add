import pytest

import relpredict

# Makers' rates, so that every figure can be worked out independently.
BOARD = """\
ref,value,mpn,type,vendor_fit,assembly
"R1,R2,R3",10k,RC0603-10K,resistor.chip,10,Supply
R10,100R,,resistor.chip,20,Logic
C1,100nF,,capacitor.ceramic,100,Supply
C2,10uF,,capacitor.tantalum,50,Logic
U1,LM358,,ic.linear,800,Logic
"""


@pytest.fixture
def board():
    return BOARD


@pytest.fixture
def analyse(write):
    """The FMECA of a BOM's text with an effects file's text."""

    def run(effects=None, bom=BOARD, name="effects.csv", **options):
        return relpredict.fmeca(write("bom.csv", bom), effects=effects and write(name, effects), **options)

    return run


@pytest.fixture
def mode():
    """The one row of a designator's mode."""

    def find(result, ref, name, phase=None):
        (row,) = [
            each for each in result.modes if ref in each.refs and each.mode == name and phase in (None, each.phase.name)
        ]
        return row

    return find
