"""Which versions of the procedures and weights are active. The grader reads them from here."""

from collections.abc import Sequence

from sqlmodel import Session, col, select

from game.rules.procedure import Procedure, Weights
from game.store.database import Database
from game.store.tables.procedures import ActiveProcedureRow, ActiveWeightsRow
from game.store.versions import read_procedures, read_weights, write_procedure, write_weights


class Library:
    """A `ProcedureSource`. A version is `local` when somebody published it on purpose, and then outlasts upgrades."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def active_procedures(self, rulesets: Sequence[str]) -> list[Procedure]:
        with self._database.reading() as session:
            return read_procedures(session, [row.version for row in _active(session, rulesets)])

    def local_procedures(self, ruleset: str) -> list[Procedure]:
        with self._database.reading() as session:
            return read_procedures(session, [row.version for row in _active(session, [ruleset]) if row.local])

    def active_weights(self, ruleset: str) -> Weights:
        with self._database.reading() as session:
            return read_weights(session, session.get_one(ActiveWeightsRow, ruleset).version)

    def install(self, ruleset: str, procedures: Sequence[Procedure], weights: Weights) -> None:
        """Make active what a ruleset ships now, and nothing that it no longer ships. Local versions stay."""
        shipped = {procedure.id: procedure.version for procedure in procedures}
        # Most starts change nothing, and must not queue for the write lock.
        with self._database.reading() as session:
            if not _outdated(session, ruleset, shipped) and not _weights_outdated(session, ruleset, weights):
                return
        with self._database.writing() as session:
            outdated = _outdated(session, ruleset, shipped)
            for name in outdated - shipped.keys():
                session.delete(session.get_one(ActiveProcedureRow, name))
            for procedure in procedures:
                if procedure.id in outdated:
                    _activate(session, procedure, local=False)
            if _weights_outdated(session, ruleset, weights):
                session.merge(ActiveWeightsRow(ruleset=ruleset, version=write_weights(session, weights), local=False))

    def publish(self, procedure: Procedure) -> None:
        with self._database.writing() as session:
            _activate(session, procedure, local=True)

    def publish_weights(self, weights: Weights) -> None:
        with self._database.writing() as session:
            version = write_weights(session, weights)
            session.merge(ActiveWeightsRow(ruleset=weights.ruleset, version=version, local=True))

    def withdraw(self, procedure_id: str) -> bool:
        """Let the next `install` replace a local version. False if there is none."""
        with self._database.writing() as session:
            row = session.get(ActiveProcedureRow, procedure_id)
            if row is None or not row.local:
                return False
            row.local = False
            return True


def _active(session: Session, rulesets: Sequence[str]) -> Sequence[ActiveProcedureRow]:
    rows = select(ActiveProcedureRow).where(col(ActiveProcedureRow.ruleset).in_(rulesets))
    return session.exec(rows.order_by(ActiveProcedureRow.procedure_id)).all()


def _outdated(session: Session, ruleset: str, shipped: dict[str, str]) -> set[str]:
    """The procedures that are new, changed or withdrawn, and have no local version."""
    rows = _active(session, [ruleset])
    active = {row.procedure_id: row.version for row in rows}
    local = {row.procedure_id for row in rows if row.local}
    return {name for name in active.keys() | shipped.keys() if active.get(name) != shipped.get(name)} - local


def _weights_outdated(session: Session, ruleset: str, weights: Weights) -> bool:
    row = session.get(ActiveWeightsRow, ruleset)
    return row is None or (not row.local and row.version != weights.version)


def _activate(session: Session, procedure: Procedure, local: bool) -> None:
    version = write_procedure(session, procedure)
    session.merge(
        ActiveProcedureRow(procedure_id=procedure.id, ruleset=procedure.ruleset, version=version, local=local)
    )
