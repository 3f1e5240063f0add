from dataclasses import asdict, dataclass
from typing import Annotated

import typer

from relpredict.cli.console import working
from relpredict.cli.options import Bounds, Gates, Hours, MinB10, MinReliability, Sheet, option
from relpredict.cli.output import Output, deliver

Text = str | None
_MODELS = (
    "arrhenius, eyring, peck, black, voltage-power, humidity-power, arrhenius-power, peck-power, coffin-manson, "
    "norris-landzberg or ten-degree."
)


@dataclass
class Trial:
    """What was tested, and what it is to show."""

    device_hours: Annotated[Text, option("--device-hours", "HOURS", "The time on test of all units together.")] = None
    device_cycles: Annotated[Text, option("--device-cycles", "CYCLES", "The cycles of all units together.")] = None
    units: Annotated[Text, option("--units", "N", "The number of units on test.")] = None
    test_hours: Annotated[Text, option("--test-hours", "HOURS", "The time on test of each unit.")] = None
    test_cycles: Annotated[Text, option("--test-cycles", "CYCLES", "The cycles of each unit.")] = None
    failures: Annotated[Text, option("--failures", "N", "The failures seen, or those that a plan allows.")] = None
    confidence: Annotated[
        Text, option("--confidence", "LEVEL", "One-sided, as 0.9 or 90%. Default: 0.6, and 0.9 for a file.")
    ] = None
    target_mtbf: Annotated[Text, option("--target-mtbf", "HOURS", "Give the test that shows this MTBF.")] = None
    target_fit: Annotated[Text, option("--target-fit", "FIT", "Give the test that shows this rate.")] = None
    distribution: Annotated[Text, option("--distribution", "NAME", "weibull (default), lognormal, exponential.")] = None
    bounds: Bounds = None
    prior_fit: Annotated[Text, option("--prior-fit", "FIT", "A predicted rate to merge with the test's.")] = None
    prior_weight: Annotated[Text, option("--prior-weight", "N", "The failures that it is worth. Default: 1.")] = None
    sheet: Sheet = None
    hours: Hours = None
    min_reliability: MinReliability = None
    min_b10: MinB10 = None


@dataclass
class Stresses:
    """The conditions of the test and of use, and the model between them."""

    model: Annotated[Text, option("--model", "NAME", f"The acceleration: {_MODELS}")] = None
    factor: Annotated[Text, option("--factor", "NUMBER", "A known acceleration, in place of a model.")] = None
    test_temp: Annotated[Text, option("--test-temp", "°C", "Temperature in the test; a cycle's highest.")] = None
    use_temp: Annotated[Text, option("--use-temp", "°C", "The same in use.")] = None
    ea: Annotated[Text, option("--ea", "EV", "Activation energy. Fitted if left out and temperatures differ.")] = None
    exponent: Annotated[Text, option("--exponent", "NUMBER", "The power of the humidity, current or swing.")] = None
    test_humidity: Annotated[Text, option("--test-humidity", "%", "Peck: relative humidity in the test.")] = None
    use_humidity: Annotated[Text, option("--use-humidity", "%", "The same in use.")] = None
    test_voltage: Annotated[Text, option("--test-voltage", "V", "Voltage in the test.")] = None
    use_voltage: Annotated[Text, option("--use-voltage", "V", "The same in use.")] = None
    voltage_exponent: Annotated[Text, option("--voltage-exponent", "NUMBER", "The power of the voltage.")] = None
    voltage_coefficient: Annotated[Text, option("--voltage-coefficient", "1/V", "Eyring: beta.")] = None
    test_current: Annotated[Text, option("--test-current", "J", "Black: current density in the test.")] = None
    use_current: Annotated[Text, option("--use-current", "J", "The same in use, in the same unit.")] = None
    test_delta_t: Annotated[Text, option("--test-delta-t", "°C", "The swing of a cycle in the test.")] = None
    use_delta_t: Annotated[Text, option("--use-delta-t", "°C", "The same in use.")] = None
    test_cycles_per_day: Annotated[Text, option("--test-cycles-per-day", "N", "How often the test cycles.")] = None
    use_cycles_per_day: Annotated[Text, option("--use-cycles-per-day", "N", "Turns cycles into hours of use.")] = None
    frequency_exponent: Annotated[Text, option("--frequency-exponent", "NUMBER", "Of Norris-Landzberg.")] = None


def command(
    file: Annotated[
        Text, typer.Argument(metavar="TIMES", help="Times to failure, as CSV or a workbook; - is standard input.")
    ] = None,
    *,
    trial: Trial,
    gates: Gates,
    stresses: Stresses,
    output: Output,
) -> int:
    """Turn a life test into a failure rate or a B10 life, or plan the test that shows a target.

    A file has the columns hours (or cycles) and status (F for a failure, S for a suspension), and perhaps count.

    \b
    Examples:
      relpredict life --device-hours 3000000 --failures 2 --confidence 0.6
      relpredict life --target-mtbf 500000 --confidence 90% --units 50
      relpredict life times.csv --hours 5000 -o life.html
      relpredict life three-temperatures.csv --use-temp 55 --distribution lognormal
      relpredict life --units 231 --test-hours 1000 --failures 0 --ea 0.7 --test-temp 125 --use-temp 55

    Exit codes: 0 done, 1 a gate failed, 2 bad usage or input.
    """
    from relpredict.lifedata.life.api import life
    from relpredict.report.views.life import life_report

    with working("Fitting"):
        result = life(file, **asdict(trial), **asdict(gates), **asdict(stresses))
    return deliver(life_report(result), output)
