"""Finds and masks what ``secrets.json`` defines, as ``src/core/model/spec/secrets.ts`` does.

The browser also sends this file to kernels, where the package may be absent.
So it imports only the standard library, and is given the definition.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

# Only the end of a longer name is read, so that time stays linear.
_NAME_LENGTH = 256


class Masker:
    """Takes text, or JSON's values with the key that they stand under."""

    def __init__(self, definition: dict[str, Any], mask: str = "***") -> None:
        def pattern(source: str) -> re.Pattern[str]:
            return re.compile(source, re.IGNORECASE | re.ASCII)

        self._mask = mask
        self._secret_name = pattern(
            "|".join(definition["secretNames"] + definition["likelySecretNames"])
        )
        self._harmless_name = pattern("|".join(definition["harmlessNames"]))
        # In a sentence, punctuation may follow.
        self._harmless_value = pattern(
            f"(?:{'|'.join(definition['harmlessValues'])})[.,:;)”]{{0,3}}"
        )
        self._in_text = [
            (pattern(rule["after"]), pattern(rule["secret"])) for rule in definition["inText"]
        ]

    def mask(self, value: Any, key: str = "") -> Any:
        """A copy with a mask in place of each secret."""
        if isinstance(value, dict):
            return {name: self.mask(item, f"{key}.{name}") for name, item in value.items()}
        if isinstance(value, list):
            return [self.mask(item, key) for item in value]
        text, position = str(value), 0
        parts: list[str] = []
        for start, end in self._ranges(text, key):
            if not parts or start > position:
                parts += [text[position:start], self._mask]
            position = max(position, end)
        return "".join(parts) + text[position:] if parts else value

    def secrets(self, value: Any, key: str = "") -> Iterator[str]:
        """The secrets themselves, to look for where no name stands beside them."""
        if isinstance(value, dict):
            for name, item in value.items():
                yield from self.secrets(item, f"{key}.{name}")
        elif isinstance(value, list):
            for item in value:
                yield from self.secrets(item, key)
        else:
            text = str(value)
            yield from (text[start:end] for start, end in self._ranges(text, key))

    def _is_secret_name(self, name: str) -> bool:
        words = re.sub(r"(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+", " ", name[-_NAME_LENGTH:]).strip()
        return bool(self._secret_name.search(words)) and not self._harmless_name.search(words)

    def _ranges(self, text: str, key: str) -> list[tuple[int, int]]:
        """In order of their starts. They may overlap."""
        if self._is_secret_name(key) and not self._harmless_value.fullmatch(text):
            return [(0, len(text))]
        ranges = []
        for after, secret in self._in_text:
            position = 0
            while lead := after.search(text, position):
                position = lead.end()
                if lead.lastindex and not self._is_secret_name(lead[1]):
                    continue
                if found := secret.match(text, position):
                    position = found.end()
                    if not self._harmless_value.fullmatch(found[0]):
                        ranges.append(found.span())
        return sorted(ranges)
