using Solver.TestKit;
using YamlDotNet.RepresentationModel;

namespace Solver.Deployment.Tests.Manifests;

/// <summary>What can be known of the containers' files without running a container.</summary>
public sealed class ManifestTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly YamlNode _compose = Yaml.Read("docker-compose.yml").Single();
    private readonly YamlNode _kustomization = Yaml.Read("deploy/kustomization.yaml").Single();

    private string Secrets => _folder.PathOf("secrets");

    private YamlSequenceNode Kubernetes =>
        new(_kustomization.TextsOf("resources").SelectMany(file => Yaml.Read($"deploy/{file}")));

    [Fact]
    public async Task Compose_accepts_the_file()
    {
        await MakeSecretsAsync();

        var config = Yaml.Parse((await ComposeConfigAsync("--profile", "roads")).Expect(0).Output).Single();

        Assert.Equal(
            ["api", "grafana", "grafana-role", "osrm", "postgres", "prometheus", "rabbitmq", "worker"],
            ((YamlMappingNode)config["services"]).Children.Keys.Select(name => $"{name}").Order());
    }

    [Fact]
    public async Task With_an_extract_the_roads_profile_serves_it_to_the_API_alone()
    {
        await MakeSecretsAsync();
        File.AppendAllLines(Secrets, ["OSM_EXTRACT=/maps/town.osm.pbf", "SOLVER_ROUTER=osrm=http://osrm:5000"]);

        var outcome = await ComposeConfigAsync("--profile", "roads");

        var services = Yaml.Parse(outcome.Expect(0).Output).Single()["services"];
        Assert.Equal(["roads"], services["osrm"].TextsOf("profiles"));
        Assert.Equal("osrm=http://osrm:5000", $"{services["api"]["environment"]["SOLVER_ROUTER"]}");
        Assert.Contains("/maps/town.osm.pbf", string.Concat(services["osrm"].TextsOf("volumes")));
        Assert.Empty(services["osrm"].TextsOf("ports"));
    }

    [Fact]
    public async Task Compose_has_no_default_secrets_and_says_how_to_make_them()
    {
        _folder.Write("secrets", "");

        var outcome = await ComposeConfigAsync();

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Contains("scripts/make-secrets", outcome.Errors);
    }

    [Fact]
    public void Compose_publishes_on_loopback_only_and_nothing_of_a_worker()
    {
        Assert.NotEmpty(_compose.TextsOf("ports"));
        Assert.All(_compose.TextsOf("ports"), port => Assert.StartsWith("127.0.0.1:", port));
        Assert.Empty(_compose["services"]["worker"].TextsOf("ports")); // a fixed port would forbid --scale
    }

    [Fact]
    public async Task The_database_and_the_broker_are_published_only_for_remote_workers()
    {
        await MakeSecretsAsync();
        var remote = await ComposeConfigAsync("--file", Repository.PathOf("deploy/compose.remote-workers.yml"));

        Assert.Equal(2, _compose.TextsOf("ports").Count);
        var servers = Yaml.Parse(remote.Expect(0).Output).Single()["services"];
        Assert.Matches("127.0.0.1.*5432", string.Concat(servers["postgres"].TextsOf("ports")));
        Assert.Matches("127.0.0.1.*5672", string.Concat(servers["rabbitmq"].TextsOf("ports")));
    }

    [Fact]
    public void Every_file_that_is_mounted_exists()
    {
        var paths = _compose.TextsOf("volumes").Where(volume => volume.StartsWith('.'))
            .Select(volume => volume.Split(':')[0])
            .Concat(_kustomization.TextsOf("files").Select(file => $"deploy/{file}"))
            .ToList();

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.True(Path.Exists(Repository.PathOf(path)), path));
    }

    [Fact]
    public async Task Making_secrets_again_keeps_them()
    {
        var first = await MakeSecretsAsync();

        Assert.Equal(first, await MakeSecretsAsync());
        Assert.Equal(5, first.Values.Distinct().Count(value => value.Length == 48));
    }

    [Fact]
    public async Task Kubernetes_uses_exactly_the_secrets_that_are_made()
    {
        var used = Kubernetes.ValuesOf("secretKeyRef").Select(reference => $"{reference["key"]}");

        Assert.Equal((await MakeSecretsAsync()).Keys.Order(), used.Distinct().Order());
    }

    [Fact]
    public async Task Kubernetes_and_Compose_run_the_same_images_of_this_version()
    {
        var version = (await SolverExecutable.RunAsync("--version")).Output.Split('+')[0].Trim();
        var images = Kubernetes.TextsOf("image").Select(image => image == "solver" ? $"solver:{version}" : image);

        Assert.Equal([version], _kustomization.TextsOf("newTag"));
        var optional = _compose["services"]["osrm"].TextsOf("image");
        Assert.Equal(_compose.TextsOf("image").Except(optional).Order(), images.Distinct().Order());
    }

    [Fact]
    public void No_pod_runs_as_root()
    {
        var pods = Kubernetes.ValuesOf("template").ToList();

        Assert.Equal(6, pods.Count);
        Assert.All(pods, pod => Assert.Equal("true", $"{pod["spec"]["securityContext"]["runAsNonRoot"]}"));
    }

    [Fact]
    public async Task Prometheus_accepts_its_configuration()
    {
        var outcome = await ChildProcess.RunAsync(
            "promtool", ["check", "config", "--syntax-only", Repository.PathOf("deploy/prometheus/prometheus.yml")]);

        Assert.Contains("SUCCESS", outcome.Expect(0).Output);
    }

    [Fact]
    public async Task Each_alert_fires_on_its_fault_and_not_before()
    {
        var cases = Repository.PathOf("tests/Solver.Deployment.Tests/Manifests/alerts.test.yml");

        var outcome = await ChildProcess.RunAsync("promtool", ["test", "rules", cases]);

        Assert.Contains("SUCCESS", outcome.Expect(0).Output);
    }

    public void Dispose() => _folder.Dispose();

    private async Task<Dictionary<string, string>> MakeSecretsAsync()
    {
        (await ChildProcess.RunAsync(Repository.PathOf("scripts/make-secrets"), [Secrets])).Expect(0);
        return File.ReadLines(Secrets).Select(line => line.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
    }

    /// <summary>Compose is a program of its own on Debian, and a plug-in of Docker elsewhere.</summary>
    private Task<Outcome> ComposeConfigAsync(params string[] options) => ChildProcess.RunAsync(
        "sh",
        [
            "-c", """command -v docker-compose >/dev/null && exec docker-compose "$@"; exec docker compose "$@" """,
            "compose", "--file", Repository.PathOf("docker-compose.yml"), .. options, "--env-file", Secrets, "config",
        ]);
}
