"""The route that describes the configuration to the browser."""

from dataclasses import asdict

from jupyter_server.auth.decorator import authorized
from tornado import web

from .config import Problem, ServerConfig
from .handlers import SparkDepsHandler
from .maven.address import canonical
from .maven.allowed_hosts import AllowedHosts
from .storage.location import Location


class ConfigHandler(SparkDepsHandler):
    """Answers with ``IServerConfig``, which holds no secret."""

    @web.authenticated
    @authorized
    async def get(self) -> None:
        config = self.server_config
        allowed_hosts = AllowedHosts(config)
        self.finish(
            {
                "cluster": config.cluster,
                "profiles": config.profiles,
                "sparkHome": config.spark_home and asdict(config.spark_home),
                "repositories": [repository.url for repository in config.repositories],
                "repositoriesKnown": config.repositories_known,
                "agreedRepositories": await self.agreed_repositories(),
                "searchHosts": [
                    {"url": host.url, "type": host.type}
                    for host in config.search_hosts
                    if not allowed_hosts.is_closed(canonical(host.url))
                ],
                "resolvers": _resolvers(config, allowed_hosts),
                "privateGroups": config.private_groups,
                **config.guidance,
                "clusterWide": config.cluster_wide,
                "limits": config.limits,
                "problems": [asdict(problem) for problem in _problems(config)],
            }
        )


def _problems(config: ServerConfig) -> list[Problem]:
    """The file's, and those of a root's URI, which the schema does not know."""
    problems = list(config.problems)
    for index, root in enumerate(config.roots):
        try:
            Location.parse(root.uri)
        except ValueError as error:
            problems.append(Problem(f"roots[{index}].uri", f"is ignored. {error}".rstrip(".")))
    return problems


def _resolvers(config: ServerConfig, allowed_hosts: AllowedHosts) -> list[dict[str, object]]:
    """What Spark should ask, for its Ivy settings."""
    hosts = [*config.repositories, *config.mirrors]
    with_login = {canonical(host.url) for host in hosts if host.username or host.password}
    sources = dict.fromkeys(
        allowed_hosts.source(canonical(each.url)) for each in config.repositories
    )
    return [
        {"url": url, "hasLogin": url in with_login, "isPublic": allowed_hosts.is_public(url)}
        for url in sources
        if not allowed_hosts.is_closed(url)
    ]
