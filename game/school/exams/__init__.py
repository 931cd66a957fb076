"""Examinations, without a window. docs/exams.md is the reference. Every refusal is an `InputError`.

The examiner:

    exams = Exams(school)
    recovery_code = exams.set_password(password)               # while `not exams.has_password`
    office = exams.unlock(password, by="Ing. Neri")            # `by` signs what is recorded
    sitting = office.create(find_exam(school.catalogue, "cantieri"), read_roster(path), progress=show)
    sitting.codes()                                            # to hand out
    candidate = sitting.candidates()[0]                        # a snapshot: ask again after any change
    sitting.marks(candidate), sitting.review(candidate)        # and `.replay.at(time)` of a practical part
    sitting.oral(...), .override(...), .void(...), .regrade(...), .retake(...), .write_papers(folder)
    room_code = sitting.export(path); office.import_result(path)
    exams.verify(sitting.id)

The candidate:

    exams.open_file(path, room_code, code)                     # only in a room with no network
    admission = exams.admit(code)                              # starts nothing
    if admission.needs_consent:
        exams.supervise(admission.sitting, secret).consent(admission.candidate, reason)
    run = exams.sit(code)                                      # see `ExamRun`
    exams.write_result(run.ticket, folder)                     # if `admission.exported`

`progress(done, total)` is called from the thread that does the work. Use these objects from one thread at a time.
"""

from game.school.exams.candidates import Candidate, Stage
from game.school.exams.entrance import Admission, Exams, SittingSummary
from game.school.exams.office import Imported, Office
from game.school.exams.paper import Paper, PracticalPart, WrittenPart
from game.school.exams.review import PracticalReview, Replay, WrittenReview
from game.school.exams.run import ExamOver, ExamRun
from game.school.exams.scoring import Failure, ItemMark, Result
from game.school.exams.sitting import Regraded, Sitting
from game.school.exams.supervisor import Supervisor
from game.school.exams.verifying import Verification
from game.school.exams.work import Finish

__all__ = [
    "Admission",
    "Candidate",
    "ExamOver",
    "ExamRun",
    "Exams",
    "Failure",
    "Finish",
    "Imported",
    "ItemMark",
    "Office",
    "Paper",
    "PracticalPart",
    "PracticalReview",
    "Regraded",
    "Replay",
    "Result",
    "Sitting",
    "SittingSummary",
    "Stage",
    "Supervisor",
    "Verification",
    "WrittenPart",
    "WrittenReview",
]
