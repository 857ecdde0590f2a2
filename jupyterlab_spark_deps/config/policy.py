"""Makes a policy with mistakes stricter, since dropping a rule would allow what it denied."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

from .schema import SCHEMA, KeyPath, key_name

Rule = dict[str, Any]

_RULE_KEYS = SCHEMA["definitions"]["rule"]["properties"]
_LISTS = {"packages", "repositories", "roots"}


def deny_all(faulty: str) -> Rule:
    """A rule that lists nothing matches everything."""
    return {"action": "deny", "reason": f"This is denied until a mistake in {faulty} is fixed."}


def safe_policy(document: dict[str, Any], mistakes: set[KeyPath]) -> list[Rule]:
    """The document's rules. A faulty rule denies all that it may have been meant to deny."""
    faulty_keys = (path[0] for path in mistakes if len(path) == 1)
    if any(_meant(key, SCHEMA["properties"]) == "policy" for key in faulty_keys):
        return [deny_all("the configuration's policy")]
    rules = []
    for index, rule in enumerate(document.get("policy", [])):
        at = ("policy", index)
        faults = [path[2:] for path in mistakes if path[:2] == at]
        if not faults:
            rules.append(rule)
        elif () in faults or rule.get("action") != "allow":
            rules.append(_widened(rule, faults) | deny_all(f"the configuration's {key_name(at)}"))
    return rules


def _widened(rule: Rule, faults: list[KeyPath]) -> Rule:
    """Keeps a rule's valid keys, with ``*`` for a faulty list. Empty if the rule is unclear."""
    faulty = {_meant(fault[0], _RULE_KEYS) if fault else None for fault in faults}
    if None in faulty:
        return {}
    sound = {key: rule[key] for key in rule.keys() & _RULE_KEYS.keys() - faulty}
    return sound | {key: ["*"] for key in _LISTS if key in faulty}


def _meant(key: str | int, known: Iterable[str]) -> str | None:
    return next(iter(get_close_matches(str(key).lower(), known, n=1, cutoff=0.7)), None)
