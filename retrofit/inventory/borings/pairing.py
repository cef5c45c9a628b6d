"""Which log a laboratory's file belongs to. Two things must agree, since every survey has a B-1."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from retrofit.inventory.borings.log import Log
from retrofit.inventory.borings.problems import LogProblem
from retrofit.inventory.borings.soil_tests import SoilTests, merged
from retrofit.inventory.borings.xml_log import XmlLog
from retrofit.inventory.spelling import folded
from retrofit.wording import say

_SAME_PLACE = 0.0005
"""In degrees, about 50 m."""
_NUMBERED = re.compile(r"(.*?)(?:(?:^|/)(?:DATA|TEST))?(?:^|/)(?:BED|STB|BRG)(\d{4})(?:\.XML|/.+)", re.IGNORECASE)


def with_soil_tests(logs: Sequence[XmlLog], files: Sequence[SoilTests], problems: list[LogProblem]) -> list[Log]:
    by_number, by_name, paired = defaultdict(list), defaultdict(list), defaultdict(list)
    for index, own in enumerate(logs if files else ()):
        by_number[_number(own.log.file)].append(index)
        by_name[_name(own.log.name)].append(index)
    for tests in files:
        numbered = by_number[number] if (number := _number(tests.file)) else []
        found = [index for index in numbered if _bears_out(logs[index], tests)]
        if not found:
            found = [index for index in by_name[_name(tests.name)] if _is_beside(logs[index].log, tests)]
        if len(found) > 1:
            found = [index for index in found if _share_a_folder(logs[index].log, tests)] or found
        if len(found) == 1:
            paired[found[0]].append(tests)
            continue
        if found:
            text = say("boring.tests_of_several", name=tests.name, count=len(found))
        elif numbered and _name(logs[numbered[0]].log.name) != _name(tests.name):
            log = logs[numbered[0]].log
            text = say("boring.tests_of_another", name=tests.name, log=log.name, log_file=PurePath(log.file).name)
        else:
            text = say("boring.tests_of_none", name=tests.name)
        problems.append(LogProblem(tests.file, text, "warning"))
    return [_with(own.log, paired[index]) if index in paired else own.log for index, own in enumerate(logs)]


def _with(log: Log, files: list[SoilTests]) -> Log:
    return replace(log, samples=merged(files), test_files=tuple((own.file, own.sha256) for own in files))


def _number(file: str) -> tuple[str, str] | None:
    """The delivery's folder, and the log's number in it."""
    return (match[1], match[2]) if (match := _NUMBERED.fullmatch(PurePath(file).as_posix())) else None


def _name(name: str) -> str:
    return re.sub("[.‐−ー―–]", "", folded(name))


def _bears_out(own: XmlLog, tests: SoilTests) -> bool:
    """Files that were gathered in one folder may be of several surveys, so there the place must agree too."""
    if not (own.is_named and tests.name):
        return _is_beside(own.log, tests)
    is_one_survey = not _share_a_folder(own.log, tests) or _is_beside(own.log, tests)
    return is_one_survey and _name(own.log.name) == _name(tests.name)


def _is_beside(log: Log, tests: SoilTests) -> bool:
    if log.latitude is None or log.longitude is None or tests.position is None:
        return _share_a_folder(log, tests)
    return math.dist((log.latitude, log.longitude), tests.position) <= _SAME_PLACE


def _share_a_folder(log: Log, tests: SoilTests) -> bool:
    return log.file.rpartition("/")[0] == tests.file.rpartition("/")[0]
