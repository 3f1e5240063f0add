from pathlib import Path
from typing import Annotated

import typer

from relpredict.cli import console
from relpredict.cli.output import Excel, Exit, Output, deliver
from relpredict.core.errors import Fault, InputError
from relpredict.core.files import check_writable, write_file


def command(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="The profile to print.")] = None,
    format: Annotated[
        str | None, typer.Option("--format", metavar="FORMAT", help="table, json, csv, md, html, xlsx or pdf.")
    ] = None,
    output: Annotated[
        list[str] | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the profile to a new .yaml file, or the list."),
    ] = None,
    excel: Excel = False,
) -> int:
    """List the shipped profiles, or print one to start your own from.

    \b
    Examples:
      relpredict profiles
      relpredict profiles industrial-cabinet
      relpredict profiles industrial-cabinet -o my-product.yaml
    """
    from relpredict.profile.read import shipped_profiles
    from relpredict.profile.shipped import shipped_path, summarise
    from relpredict.report.views.profiles import profile_list

    if name is None:
        return deliver(profile_list([*map(summarise, shipped_profiles().values())]), Output(format, output, excel))
    path = shipped_path(name)
    data = path.read_bytes()
    targets = [Path(file) for file in output or ()]
    if format not in (None, "yaml") or any(target.suffix.lower() not in (".yaml", ".yml") for target in targets):
        return deliver(profile_list([summarise(path)], data.decode()), Output(format, output, excel))
    if targets:
        _save(data, targets)
    else:
        console.write_out(data)
    return Exit.DONE


def _save(data: bytes, targets: list[Path]) -> None:
    """A profile that is there already may hold a user's work, and is never replaced."""
    for target in targets:
        check_writable(target, ())
        if target.is_file() and target.stat().st_size and target.read_bytes() != data:
            raise InputError(Fault("the file exists already", "Choose another name, or remove it first.", str(target)))
    for target in targets:
        write_file(target, data)
        console.tell("wrote", str(target))
