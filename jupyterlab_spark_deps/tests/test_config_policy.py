import json

import pytest

from jupyterlab_spark_deps.config import load_config

LOG = {"packages": ["org.log:log-core"]}
OLD = {"versions": ["..2.16"]}
DENY = {"action": "deny", "reason": "A flaw."}
SOUND = {"action": "allow", "roots": ["/libs/"]}


@pytest.fixture
def policy_of(tmp_path, monkeypatch):
    def policy_of(**keys):
        file = tmp_path / "spark-deps.json"
        file.write_text(json.dumps({"version": 1, **keys}))
        monkeypatch.setenv("SPARK_DEPS_CONFIG", str(file))
        return load_config().guidance["policy"]

    return policy_of


@pytest.mark.parametrize(
    ("rule", "denied"),
    [
        ({"action": "deny"} | LOG | OLD, LOG | OLD),
        ({"action": "deny", "reson": "A flaw."} | LOG, LOG),
        (DENY | LOG | {"action": "block"}, LOG),
        (DENY | LOG | {"versions": ["<2.17"]}, LOG),
        (DENY | LOG | {"version": ["..2.16"]}, LOG),
        (DENY | OLD | {"packages": ["log-core"]}, OLD | {"packages": ["*"]}),
        (DENY | {"repository": "https://u:s3cret@127.0.0.1"}, {"repositories": ["*"]}),
        (DENY | LOG | {"folders": ["/tmp"]}, {}),
        ("deny org.log:log-core", {}),
    ],
)
def test_a_faulty_rule_denies_all_that_it_may_have_meant_to(policy_of, rule, denied):
    reason = "This is denied until a mistake in the configuration's policy[1] is fixed."
    stand_in = {"action": "deny", "reason": reason} | denied
    assert policy_of(policy=[SOUND, rule, DENY]) == [SOUND, stand_in, DENY]


@pytest.mark.parametrize(
    "version",
    [
        "2.0-2.20",
        "2-3",
        "2.0-beta9-2.14.1",
        "2.*-3.*",
        "42.x",
        "2.17+",
        "v2.14",
        "all",
        "2.10..2.9",
    ],
)
def test_a_range_that_would_match_nothing_is_a_mistake(policy_of, version):
    [rule] = policy_of(policy=[DENY | LOG | {"versions": [version]}])
    assert "versions" not in rule
    assert [problem.key for problem in load_config().problems] == ["policy[0].versions[0]"]


def test_ranges_and_real_versions_are_kept(policy_of):
    versions = ["42", "2.9..2.10", "3.5.3..3.5", "3..", "2.*", "*-SNAPSHOT", "1.5.5-1", "9.1-901*"]
    versions += ["12.8.1.jre11", "2.0.7-spark-3.5", "0.8.2-spark3.2-s_2.12", "hadoop3-2.2.5"]
    policy = [DENY | {"versions": versions}]
    assert policy_of(policy=policy) == policy


def test_a_faulty_rule_allows_nothing(policy_of):
    assert policy_of(policy=[{"action": "allow", "packages": "*"}, DENY]) == [DENY]


@pytest.mark.parametrize("keys", [{"policy": DENY}, {"policies": [DENY]}, {"version": 2}])
def test_a_policy_that_cannot_be_read_denies_everything(policy_of, keys):
    [rule] = policy_of(**keys)
    assert (rule["action"], set(rule)) == ("deny", {"action", "reason"})


@pytest.mark.parametrize("key", ["ofline", "proxi", "comment"])
def test_other_mistakes_leave_the_policy_alone(policy_of, key):
    assert policy_of(policy=[SOUND], **{key: True}) == [SOUND]
