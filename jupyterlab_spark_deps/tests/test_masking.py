import json
import re
from pathlib import Path

import pytest

from jupyterlab_spark_deps.masking import Masker

HERE = Path(__file__).parent
CASES = json.loads((HERE / "secret_cases.json").read_bytes())
DEFINITION = json.loads((HERE.parent / "secrets.json").read_bytes())
MASKER = Masker(DEFINITION)


@pytest.mark.parametrize(("key", "value"), CASES["secretSettings"])
def test_a_secret_setting_is_masked_whole(key, value):
    assert MASKER.mask({"conf": {key: value}}) == {"conf": {key: "***"}}


@pytest.mark.parametrize(("key", "value"), CASES["harmlessSettings"])
def test_a_look_alike_stays(key, value):
    assert MASKER.mask({"conf": {key: value}}) == {"conf": {key: value}}


@pytest.mark.parametrize("marked", CASES["texts"])
def test_only_the_secrets_of_a_text_are_masked(marked):
    masked = re.sub("«[^»]*»", "***", marked)
    assert MASKER.mask(re.sub("[«»]", "", marked)) == masked
    assert MASKER.mask(masked) == masked


def test_a_request_keeps_its_shape():
    request = {"jars": ["s3a://id:one@b/a.jar"], "cores": 2, "token": None, "conf": {"a.pwd": 22}}
    assert Masker(DEFINITION, "<hidden>").mask(request) == request | {
        "jars": ["s3a://id:<hidden>@b/a.jar"],
        "conf": {"a.pwd": "<hidden>"},
    }
    assert list(MASKER.secrets(request)) == ["one", "22"]
