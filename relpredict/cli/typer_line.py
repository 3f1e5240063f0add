"""Any command line, read by typer, which also shows a command's help and explains mistakes."""

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Annotated, Any, get_args

import typer
from typer.core import TyperCommand

from relpredict.cli.groups import Command, call_with_groups, flat_parameters
from relpredict.cli.help import COMMON, LISTINGS, OTHER, TOPICS, topic_of
from relpredict.cli.options import CliArgument, CliOption


def run_with_typer(name: str, command: Command, arguments: list[str]) -> int:
    app = typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    app.callback()(lambda: None)
    app.command(name, cls=CommandWithTopics)(expand_groups(command))
    try:
        app([name, *arguments], prog_name="relpredict")
    except SystemExit as stop:
        return int(stop.code or 0)
    return 0


def expand_groups(command: Command) -> Callable[..., None]:
    """The command as typer wants it: a parameter per option, and the exit code raised."""

    def expanded(**values: Any) -> None:
        try:
            code = call_with_groups(command, values)
        except EOFError as error:
            # typer would take this for a user's Ctrl-D, and exit 1 as a failed gate does.
            raise RuntimeError(f"EOFError: {error}") from error
        raise typer.Exit(code)

    flat = [_for_typer(parameter) for parameter in flat_parameters(command)]
    expanded.__signature__ = Signature(flat)  # type: ignore[attr-defined]
    expanded.__annotations__ = {parameter.name: parameter.annotation for parameter in flat}
    expanded.__doc__ = command.__doc__
    return expanded


def _for_typer(parameter: Parameter) -> Parameter:
    kind, declared = get_args(parameter.annotation)
    if isinstance(declared, CliOption):
        declared = typer.Option(*declared.names, metavar=declared.metavar, help=declared.help, show_default=False)
    elif isinstance(declared, CliArgument):
        declared = typer.Argument(metavar=declared.metavar, help=declared.help)
    return parameter.replace(kind=Parameter.KEYWORD_ONLY, annotation=Annotated[kind, declared])


class CommandWithTopics(TyperCommand):
    """A command whose help has its options under headings. typer does that only through rich, which is slow to load."""

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        """typer puts braces round a required argument, which reads as a choice."""
        return [piece.replace("{", "").replace("}", "") for piece in super().collect_usage_pieces(ctx)]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        common = LISTINGS[str(self.name)].common.split()
        arguments, options = [], {}
        for parameter in self.params:
            if row := parameter.get_help_record(ctx):
                if parameter.param_type_name == "argument":
                    arguments.append(row)
                else:
                    options[parameter.opts[0]] = row
        sections: dict[str, list[tuple[str, str]]] = {
            "Arguments": arguments,
            COMMON: [options.pop(name) for name in common],
            **{topic: [] for topic in (*TOPICS, OTHER)},
        }
        for name, row in options.items():
            sections[topic_of(name)].append(row)
        # One width for all, so that the descriptions line up from section to section.
        width = max(len(name) for rows in sections.values() for name, _ in rows)
        for heading, rows in sections.items():
            if rows:
                with formatter.section(heading):
                    formatter.write_dl([(name.ljust(width), text) for name, text in rows])
