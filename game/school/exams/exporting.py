"""Taking an exam to a computer that has never seen it. The room code opens the file, and a personal code one paper."""

import secrets
from pathlib import Path
from uuid import UUID

from game.base.errors import InputError
from game.base.text import msg
from game.rules.registry import Registry
from game.school.exams.codes import code_digest, personal_code, random_code, result_key, supervisor_code
from game.school.exams.documents import Json, plain
from game.school.exams.envelopes import EXAM, key_from, locked, read_file, unlocked, write_file
from game.school.exams.issuing import Progress, counted
from game.school.exams.ledger import Ledger, Ticket
from game.school.exams.paper import paper_from
from game.store.exams import ExamStore, Identity, Records

_PAPER = f"{EXAM}/paper"


def export_exam(ledger: Ledger, path: Path, by: str, progress: Progress | None) -> str:
    secret, room_code, salt = ledger.secret, random_code(3), secrets.token_hex(16)
    assert secret is not None
    with ledger.reading() as records:
        tickets = [ticket for ticket in ledger.current.values() if not records.head(ticket.id)[0]]
        contents = [(ticket.id, _envelope(records, ticket, secret)) for ticket in tickets]
        rulebooks = {key: records.get(key) for key in ledger.opening["rulebooks"]}
    if not tickets:
        raise InputError(msg("every candidate has already begun, so there is nothing to export"))
    envelopes = [
        locked(key_from(personal_code(secret, ticket), salt), _PAPER, content)
        for ticket, content in counted(contents, progress)
    ]
    room = {
        "sitting": ledger.id,
        "supervisor": code_digest(supervisor_code(secret)),
        "rulebooks": rulebooks,
        "envelopes": sorted(envelopes),
    }
    # On the record only if the file is written.
    with ledger.writing() as records:
        ledger.append(records, "exported", tickets=[ticket.id for ticket in tickets], by=by)
        write_file(path, EXAM, salt=salt, data=locked(key_from(room_code, salt), EXAM, room))
    return room_code


def open_exam(store: ExamStore, registry: Registry, path: Path, room_code: str, code: str) -> None:
    """Keep this one candidate's paper. Opening it again adds only time that was granted since."""
    outer = read_file(path, EXAM)
    room = unlocked(key_from(room_code, outer["salt"]), EXAM, outer["data"])
    if room is None:
        raise InputError(msg("the room code is wrong, or the file is damaged"), str(path))
    key = key_from(code, outer["salt"])
    own = next(filter(None, (unlocked(key, _PAPER, envelope) for envelope in room["envelopes"])), None)
    if own is None:
        raise InputError(msg("the file holds no paper for this personal code"), str(path))
    # A missing ruleset is found before anything is stored.
    paper_from(own["paper"], room["rulebooks"].__getitem__, registry)
    sitting = UUID(room["sitting"])
    with store.writing() as records:
        known = records.sittings()
        if known.get(sitting) is not None:
            return
        if sitting not in known:
            records.add_sitting(sitting, None)
            about = {field: own["paper"][field] for field in ("title", "minutes")}
            records.append(sitting, sitting, "opened", supervisor=room["supervisor"], **about)
        _keep(records, Ledger(store, sitting, None), own, room, code)


def _envelope(records: Records, ticket: Ticket, secret: bytes) -> Json:
    who = records.identity(ticket.candidate)
    return {
        "ticket": ticket.id,
        "candidate": ticket.candidate,
        "name": who.name if who else ticket.candidate.hex[:8],
        "staff_number": who.staff_number if who else "",
        "paper": records.get(ticket.issued["paper"]),
        "grants": plain(list(ticket.grants.values())),
        "result_key": result_key(secret, ticket.id).hex(),
    }


def _keep(records: Records, ledger: Ledger, own: Json, room: Json, code: str) -> None:
    ledger.catch_up(records)
    ticket = ledger.tickets.get(UUID(own["ticket"]))
    if ticket is None:
        who = Identity(own["name"], own["staff_number"])
        records.set_identity(ledger.id, UUID(own["candidate"]), who)
        records.add_ticket(ledger.id, UUID(own["ticket"]), code_digest(code))
        rulebooks = [records.put(room["rulebooks"][p["rulebook"]]) for p in own["paper"]["parts"] if "rulebook" in p]
        about = {field: own[field] for field in ("ticket", "candidate", "result_key")}
        paper = records.put(own["paper"])
        ledger.append(records, "issued", paper=paper, rulebooks=rulebooks, identity=who.digest, **about)
    for grant in own["grants"]:
        if ticket is None or UUID(grant["id"]) not in ticket.grants:
            ledger.append(records, "granted", ticket=own["ticket"], grant=grant)
