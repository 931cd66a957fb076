"""Local versions by name. Publishing one changes nothing until a scenario or an exam chooses it."""

from sqlmodel import Session, select

from game.content.local import LocalVersion, LocalWeights
from game.store.database import Database
from game.store.tables.local import LocalVersionRow
from game.store.versions import read_procedures, read_weights, write_procedure, write_weights


class LocalVersions:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> dict[str, LocalVersion]:
        with self._database.reading() as session:
            rows = session.exec(select(LocalVersionRow).order_by(LocalVersionRow.name)).all()
            return {row.name: _version(session, row) for row in rows}

    def publish(self, local: LocalVersion) -> None:
        """It replaces whatever had that name."""
        weights = local.weights_for(local.procedure.ruleset)
        with self._database.writing() as session:
            row = LocalVersionRow(
                name=local.name,
                local_order=local.order,
                version=write_procedure(session, local.procedure),
                weights_version=None if weights is None else write_weights(session, weights),
            )
            session.merge(row)

    def withdraw(self, name: str) -> bool:
        """False if there is none."""
        with self._database.writing() as session:
            row = session.get(LocalVersionRow, name)
            if row is not None:
                session.delete(row)
            return row is not None


def _version(session: Session, row: LocalVersionRow) -> LocalVersion:
    weights = None
    if row.weights_version is not None:
        weights = LocalWeights(**read_weights(session, row.weights_version).model_dump(exclude={"ruleset"}))
    (procedure,) = read_procedures(session, [row.version])
    return LocalVersion(name=row.name, order=row.local_order, weights=weights, procedure=procedure)
