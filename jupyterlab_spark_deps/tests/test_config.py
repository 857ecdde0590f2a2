import json

import pytest
from packageurl.contrib.purl2url import DEFAULT_MAVEN_REPOSITORY

from jupyterlab_spark_deps.config import Problem, Repository, Root, load_config
from jupyterlab_spark_deps.config.spark_home import dependency_settings
from jupyterlab_spark_deps.maven.address import canonical
from jupyterlab_spark_deps.maven.allowed_hosts import AllowedHosts

NEXUS = {"url": "http://127.0.0.1/nexus", "username": "u", "password": "s3cret"}
PROFILE = {"version": 1, "id": "prod", "name": "Production", "java": 8}


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes files into an empty home folder, which is all of Jupyter's configuration path."""
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setattr("jupyterlab_spark_deps.config.load.jupyter_config_path", lambda: [tmp_path])
    monkeypatch.delenv("SPARK_DEPS_CONFIG", raising=False)
    monkeypatch.delenv("DEFAULT_ARTIFACT_REPOSITORY", raising=False)

    def write(name, content):
        file = tmp_path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(content if isinstance(content, str) else json.dumps(content))
        return file

    return write


@pytest.fixture
def load(write):
    def load(**keys):
        write("spark-deps.json", {"version": 1, **keys})
        return load_config()

    return load


def test_defaults_without_a_file(write):
    config = load_config()
    central, spark_packages = config.repositories
    assert central.url == DEFAULT_MAVEN_REPOSITORY
    assert "spark-packages" in spark_packages.url
    assert [host.type for host in config.search_hosts] == ["central-portal", "central"]
    assert (config.repositories_known, config.allow_user_roots) == (False, True)
    assert config.problems == []


def test_named_file_goes_first(write, load, monkeypatch):
    assert load(cluster="jupyter").cluster == "jupyter"
    named = write("named.json", {"version": 1, "cluster": "named"})
    monkeypatch.setenv("SPARK_DEPS_CONFIG", str(named))
    assert load_config().cluster == "named"


def test_a_full_file(write, load, tmp_path):
    write("profiles/prod.json", PROFILE)
    config = load(
        profiles=["profiles/prod.json", PROFILE | {"defaults": {"spark.password": "s3cret"}}],
        repositories=[NEXUS],
        roots=[{"uri": "s3a://b", "options": {"secret": "s3cret"}, "httpsOnly": True}],
        cache={"directory": "downloads"},
    )
    assert config.profiles == [PROFILE, PROFILE | {"defaults": {}}]
    assert (config.repositories, config.repositories_known) == ([Repository(**NEXUS)], True)
    assert config.roots == [Root("s3a://b", None, {"secret": "s3cret"}, True)]
    assert config.cache_directory == tmp_path / "downloads"
    assert config.problems == []
    assert "s3cret" not in repr(config)


@pytest.mark.parametrize(
    "content",
    ['{"password": s3cret}', "[]", "", {}, {"version": 2}, {"version": 1, "repositores": [NEXUS]}],
)
def test_a_file_that_is_not_understood_opens_nothing(write, content):
    write("spark-deps.json", content)
    config = load_config()
    assert (config.repositories, config.search_hosts, config.allow_user_roots) == ([], [], False)
    assert len(config.problems) == 1
    assert "s3cret" not in repr(config.problems)


def test_a_named_file_that_is_absent_opens_nothing(write, monkeypatch, tmp_path):
    monkeypatch.setenv("SPARK_DEPS_CONFIG", str(tmp_path / "absent.json"))
    config = load_config()
    assert (config.repositories, config.search_hosts) == ([], [])
    assert config.problems[0].message.startswith("cannot be read")


@pytest.mark.parametrize(
    ("keys", "key", "attribute", "left"),
    [
        ({"repositories": NEXUS}, "repositories", "repositories", []),
        ({"repositories": [{"password": "s3cret"}]}, "repositories[0].url", "repositories", []),
        (
            {"repositories": [{"url": "http://u:s3cret@127.0.0.1"}, NEXUS]},
            "repositories[0].url",
            "repositories",
            [Repository(**NEXUS)],
        ),
        ({"repositories": [NEXUS, 1]}, "repositories[1]", "repositories_known", False),
        ({"searchHosts": [{"url": "http://127.0.0.1"}]}, "searchHosts[0].type", "search_hosts", []),
        ({"allowUserRoots": "false"}, "allowUserRoots", "allow_user_roots", False),
        ({"roots": [{"uri": "/", "options": "s3cret"}]}, "roots[0].options", "roots", []),
        ({"profiles": [PROFILE | {"java": "8"}]}, "profiles[0].java", "profiles", []),
        ({"profiles": ["absent.json", PROFILE]}, "profiles[absent.json]", "profiles", [PROFILE]),
        ({"sparkHome": "absent"}, "sparkHome", "spark_home", None),
        ({"timeoutSeconds": 0}, "timeoutSeconds", "timeout_seconds", 15),
    ],
)
def test_a_mistake_costs_only_its_entry(load, keys, key, attribute, left):
    config = load(cluster="kept", **keys)
    assert [problem.key for problem in config.problems] == [key]
    assert "s3cret" not in repr(config.problems)
    assert getattr(config, attribute) == left
    assert config.cluster == "kept"


def test_a_bad_limit_leaves_the_others(load):
    config = load(limits={"modules": 0, "cellDepth": 99})
    assert config.problems == [Problem("limits.modules", "must be at least 1")]
    assert (config.limits["modules"], config.limits["cellDepth"]) == (5000, 99)


def test_spark_home(write, load):
    write("spark/jars/spark-core_2.12-3.5.5.jar", "")
    write("spark/jars/README", "")
    write(
        "spark/conf/spark-defaults.conf",
        "# spark.jars commented.jar \\\n"
        "spark.jars.packages  a:b:1,\\\n    c\\:d\\:2\n"
        "spark.serializer=Kryo \n"
        "spark.driver.extraClassPath /opt/a/*:/opt/b.jar\n"
        "spark.sql.catalog.spark_catalog.password s3cret\n"
        "spark.hadoop.fs.s3a.secret.key s3cret\n",
    )
    home = load(sparkHome="spark").spark_home
    assert home.jars == ["spark-core_2.12-3.5.5.jar"]
    assert home.defaults == {
        "spark.jars.packages": "a:b:1,c:d:2",
        "spark.serializer": "Kryo",
        "spark.driver.extraClassPath": "/opt/a/*:/opt/b.jar",
    }


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        ("https://u:s3cret@h/m2,https://token@i/m2", "https://u:***@h/m2,https://***@i/m2"),
        ("https://u:p@ss@h/m2,https://v:a,b@i", "https://u:***@h/m2,https://v:***@i"),
        ("s3a://key:s3/cret@bucket/a.jar", "s3a://key:***@bucket/a.jar"),
        ("https://h/a.jar?sv=1&sig=s3cret,hdfs:///b?.jar", "https://h/a.jar?***,hdfs:///b?.jar"),
        ("https://h/a.jar,wasbs://c@account/b.jar", "https://h/a.jar,wasbs://c@account/b.jar"),
        ("https://h:8081/user@home/a.jar", "https://h:8081/user@home/a.jar"),
        ("file:///home/a@b/c.jar", "file:///home/a@b/c.jar"),
    ],
)
def test_urls_have_masks_for_their_secrets(value, shown):
    assert dependency_settings({"spark.jars": value}) == {"spark.jars": shown}


def test_the_environment_replaces_both_defaults(load, monkeypatch):
    monkeypatch.setenv("DEFAULT_ARTIFACT_REPOSITORY", "http://u:s3cret@127.0.0.1/nexus")
    assert load().repositories == [Repository(**NEXUS)]


def test_a_maven_mirror_replaces_central(write, load, monkeypatch):
    monkeypatch.setenv("TOKEN", "s3cret")
    mirror = "<mirror><id>{0}</id><mirrorOf>{1}</mirrorOf><url>http://127.0.0.1/{0}</url></mirror>"
    write(
        ".m2/settings.xml",
        '<settings xmlns="urn:settings"><mirrors>'
        + mirror.format("other", "*,!central")
        + mirror.format("nexus", "external:*")
        + "</mirrors><servers><server><id>nexus</id><username>u</username>"
        "<password>${env.TOKEN}</password></server></servers></settings>",
    )
    central, _ = load().repositories
    assert central == Repository(**NEXUS)


def test_maven_settings_in_another_encoding_are_read(write, load):
    write(".m2/settings.xml", "").write_text(
        '<?xml version="1.0" encoding="GBK"?><settings><mirrors><mirror><name>镜像</name>'
        f"<mirrorOf>*</mirrorOf><url>{NEXUS['url']}</url></mirror></mirrors></settings>",
        "gbk",
    )
    assert load().repositories[0].url == NEXUS["url"]


def test_ivy_settings_replace_both_defaults(write, load):
    ivy = write("ivy.xml", f'<ivysettings><ibiblio root="{NEXUS["url"]}"/></ivysettings>')
    write("spark/jars/a.jar", "")
    write("spark/conf/spark-defaults.conf", f"spark.jars.ivySettings file://{ivy}")
    assert load(sparkHome="spark").repositories == [Repository(NEXUS["url"])]


@pytest.mark.parametrize(
    "keys",
    [
        {"ofline": True},
        {"offline": "yes"},
        {"offline": False, "privateGroups": ["com.acme.*"]},
        {"mirrors": [{"url": NEXUS["url"], "of": ["centrl"]}]},
        {"proxy": {"url": "u:s3cret@proxy", "password": "s3cret"}},
    ],
)
def test_a_mistake_in_where_requests_go_stops_public_traffic(load, keys):
    config = load(repositories=[NEXUS], **keys)
    assert (config.offline, config.repositories) == (True, [Repository(**NEXUS)])
    assert len(config.problems) == 1
    assert "s3cret" not in repr(config)


def test_the_default_hosts_are_public_and_have_names_for_mirrors(load):
    mirrors = [
        {"url": f"http://127.0.0.1/{it}", "of": [it]} for it in ("central", "spark-packages")
    ]
    config = load(mirrors=mirrors, offline=True)
    allowed_hosts = AllowedHosts(config)
    assert all(
        allowed_hosts.is_closed(host.url) for host in [*config.repositories, *config.search_hosts]
    )
    sources = [allowed_hosts.source(canonical(each.url)) for each in config.repositories]
    assert sources == [mirror["url"] for mirror in mirrors]
    assert not any(map(allowed_hosts.is_closed, sources))
