"""The constants under tables/, loaded when first needed, with a record of which ones a run used.

A file holds `version`, `title` and `tables`. Each table has `section`, `source`, `evidence`, perhaps a `note`, and
either `values` (name: value) or `columns` with `rows` (name: one cell per column). Its id is `folder/file.table`.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple, TypeVar

from relpredict.core.files import Source, data_folder
from relpredict.core.table_cache import load_shipped

EVIDENCE_LEVELS = ("cross-checked", "one-source", "recalled", "assumed")
T = TypeVar("T")
# Names map to values, or to rows as {column: cell}. Each table has its own shape, which its reader knows.
TableData = Mapping[Any, Any]


class Table(NamedTuple):
    """A table with its provenance. None in its `data` is a value that is not available."""

    id: str
    version: str
    title: str
    section: str
    source: str
    evidence: str
    note: str
    columns: tuple[str, ...]
    data: TableData

    @property
    def file_id(self) -> str:
        return self.id.partition(".")[0]

    def to_dict(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in ("id", "version", "title", "section", "source", "evidence")}


def _build_table(table_id: str, version: str, title: str, entry: Mapping[str, Any]) -> Table:
    columns = tuple(entry.get("columns", ()))
    if columns:
        data = {name: dict(zip(columns, cells, strict=True)) for name, cells in entry["rows"].items()}
    else:
        data = entry["values"]
    section, note = str(entry["section"]), entry.get("note", "").strip()
    title, source = entry.get("title", title), entry["source"].strip()
    return Table(table_id, version, title, section, source, entry["evidence"], note, columns, data)


@cache
def shipped_file(file_id: str) -> Mapping[str, Table]:
    content = load_shipped(data_folder("tables") / f"{file_id}.yaml")
    return {
        f"{file_id}.{name}": _build_table(f"{file_id}.{name}", str(content["version"]), content["title"], entry)
        for name, entry in content["tables"].items()
    }


def shipped_table(table_id: str) -> Table:
    return shipped_file(table_id.partition(".")[0])[table_id]


def shipped_file_ids(folder: str = "*") -> list[str]:
    return sorted(f"{path.parent.name}/{path.stem}" for path in data_folder("tables").glob(f"{folder}/*.yaml"))


@cache
def pack_version() -> str:
    """The version of the shipped tables as a whole."""
    return (data_folder("tables") / "VERSION").read_text(encoding="utf-8").strip()


class Tables:
    """One run's view of the tables: `tables["mil217f/resistors.pi_E"]["GB"]`.

    `overlay` holds a user's tables, which stand in for the shipped ones of the same id.
    """

    def __init__(self, overlay: Mapping[str, Table] | None = None, sources: tuple[Source, ...] = ()) -> None:
        self.overlay, self.sources = overlay or {}, sources
        self._used: dict[str, TableData] = {}
        self._built: dict[Callable[[Tables], Any], Any] = {}
        self._indexes: dict[tuple[str, object], Any] = {}

    def __getitem__(self, table_id: str) -> TableData:
        if table_id not in self._used:
            self._used[table_id] = self.table(table_id).data
        return self._used[table_id]

    def __iter__(self) -> Iterator[Table]:
        return (self.table(table_id) for file_id in shipped_file_ids() for table_id in shipped_file(file_id))

    def table(self, table_id: str) -> Table:
        """A table with its provenance. This does not count as using it."""
        return self.overlay.get(table_id) or shipped_table(table_id)

    def built(self, build: "Callable[[Tables], T]") -> T:
        """`build(self)`, computed once for this view: an index, or compiled rules."""
        if build not in self._built:
            self._built[build] = build(self)
        result: T = self._built[build]
        return result

    def indexed(self, table_id: str, build: Callable[[TableData], T]) -> T:
        """`build` of one table's data, computed once for this view and the fresh ones. The table counts as used."""
        data, key = self[table_id], (table_id, build)
        if key not in self._indexes:
            self._indexes[key] = build(data)
        result: T = self._indexes[key]
        return result

    def used(self) -> tuple[Table, ...]:
        return tuple(self.table(table_id) for table_id in sorted(self._used))

    def fresh(self) -> "Tables":
        """The same tables, with nothing used yet."""
        other = Tables(self.overlay, self.sources)
        other._indexes = self._indexes
        return other
