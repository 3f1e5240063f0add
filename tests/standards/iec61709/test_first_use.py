"""Reference rates, typed as someone would who has not read the manual. The rates are the regression cases'."""

import pytest

import relpredict

RESISTOR = "ref,description,mpn,temp_rise\nR1,Resistor 10k,RC0603FR-0710KL,45\n"
RATE = "{lambda_ref: 0.2, theta_ref: 55}"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("rates.csv", "Family;Lambda_ref (FIT);Theta_ref (°C)\nresistor;0,2;55\ndiode;;\n"),
        ("rates.csv", "family,type,lambda_ref,theta_ref\nresistor,,9,40\nresistor,resistor.chip,0.2,55\n"),
        ("rates.csv", "mpn,family,lambda_ref,theta_ref\nRC0603FR-0710KL,RC_L,0.2,55\n,resistor,9,40\n"),
        ("rates.yaml", "- {family: resistor, lambda_ref: 0.2, theta_ref: 55}"),
        ("rates.yaml", f"resistor: {RATE}"),
        ("rates.yaml", f"families:\n  resistor: {RATE}"),
        ("rates.yaml", f"types:\n  resistor: {{lambda_ref: 9, theta_ref: 40}}\ndesignators:\n  R1: {RATE}"),
    ],
)
def test_ways_to_key_a_rate(write, name, text):
    prediction = relpredict.predict(write("bom.csv", RESISTOR), std="iec61709", library=write(name, text))
    assert (prediction.total.fit, list(prediction.warnings)) == (pytest.approx(0.4002, rel=1e-3), [])


def test_without_rates_a_family_column_is_still_ignored(write):
    library = write("parts.csv", "ref,family,stress\nR1,RC_L,0.2\n")
    assert "are ignored: 'family'" in " ".join(relpredict.predict(write("bom.csv", RESISTOR), library=library).warnings)


def test_the_symbols_head_a_boms_columns(write):
    bom = write("bom.csv", "Reference,Description,λref,ϑ_ref,temp_rise\nR1,Resistor 10k,0.2,55,45\n")
    assert relpredict.predict(bom, std="iec61709").total.fit == pytest.approx(0.4002, rel=1e-3)


@pytest.mark.parametrize(
    ("type", "lambda_ref", "theta_ref", "message"),
    [
        ("resistor", 55, 0.2, "swapped"),
        ("resistor", 0.2, 155, "as high as such a part's rating"),
        ("capacitor.ceramic", 2, 125, "as high as such a part's rating"),
        ("transistor.mosfet", 60, 100, ""),
        ("capacitor.film", 2, 25, ""),
    ],
)
def test_an_unlikely_theta_ref_is_warned_of(converted, type, lambda_ref, theta_ref, message):
    warnings = " ".join(converted(type, lambda_ref=lambda_ref, theta_ref=theta_ref).warnings)
    assert message in warnings if message else not warnings


@pytest.mark.parametrize(("mpn", "fit"), [("TIC12400QDCPRQ1", 60), ("TPSM65630", 30), ("TPSI31P1", 25)])
def test_a_part_that_the_maker_names_takes_its_rate_whatever_kind_of_ic(one_line_bom, mpn, fit):
    assert relpredict.predict(one_line_bom(ref="U1", mpn=mpn), std="iec61709").total.fit == pytest.approx(fit)


@pytest.mark.parametrize("options", [{}, {"profile": "passenger-car"}])
def test_a_bare_board_is_not_sent_to_an_option_that_is_refused(one_line_bom, options):
    (line,) = relpredict.predict(one_line_bom(ref="PCB1", type="board"), std="iec61709", **options).lines
    assert "--board" not in line.remark and "lambda_ref" in line.remark


@pytest.mark.parametrize("header", ["Capacitor code", "Stress share", "theta_r"])
def test_a_header_like_one_of_this_standard_is_an_error_only_beside_rates(write, header):
    bom = write("bom.csv", RESISTOR)
    assert (
        "are ignored" in relpredict.predict(bom, library=write("a.csv", f"ref,stress,{header}\nR1,0.2,1\n")).warnings[0]
    )
    with pytest.raises(relpredict.InputError, match="is not a known column"):
        relpredict.predict(bom, library=write("b.csv", f"ref,lambda_ref,{header}\nR1,0.2,1\n"))


@pytest.mark.parametrize("header", ["voltage_stress", "Voltage ratio", "Power stress"])
def test_a_stress_under_another_name_is_not_dropped_unnoticed(write, header):
    bom = write("bom.csv", f"Reference,Description,lambda_ref,theta_ref,{header}\nQ1,NPN BC847,3,55,0.8\n")
    assert "Did you mean stress?" in " ".join(relpredict.predict(bom, std="iec61709").warnings)


def test_a_misspelt_family_is_one_fault(write):
    library = write("rates.csv", "family,lambda_ref,theta_ref\nresistors,0.2,55\n")
    with pytest.raises(relpredict.InputError, match="Did you mean resistor") as raised:
        relpredict.predict(write("bom.csv", RESISTOR), std="iec61709", library=library)
    assert len(raised.value.faults) == 1
