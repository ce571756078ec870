using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Npgsql;
using Solver.Cli.Service;
using Solver.Jobs.Storage;

namespace Solver.Service.Tests.Storage;

public sealed class PostgresSettingsTests
{
    [Fact]
    public void A_PostgreSQL_URL_is_unescaped_and_its_settings_win()
    {
        var parsed = new NpgsqlConnectionStringBuilder(
            PostgresSettings.Parse("postgresql://me:p%40ss%3Bw@db/jobs?sslmode=verify-full&MaxPoolSize=3"));

        Assert.Equal(
            ("db", 5432, "me", "p@ss;w", "jobs", SslMode.VerifyFull, 3),
            (parsed.Host, parsed.Port, parsed.Username, parsed.Password, parsed.Database,
                parsed.SslMode, parsed.MaxPoolSize));
    }

    [Theory]
    [InlineData("db?connect_timeout=10&application_name=x", "Timeout=10;Application Name=x")]
    [InlineData("db?sslmode=require&channel_binding=require", "SSL Mode=Require;Channel Binding=Require")]
    [InlineData("db?sslmode=require&sslrootcert=/ca.pem", "SSL Mode=VerifyCA;Root Certificate=/ca.pem")]
    [InlineData("db?sslrootcert=system", "SSL Mode=VerifyFull")]
    [InlineData("db?sslcert=a&sslkey=b&sslpassword=c", "SSL Certificate=a;SSL Key=b;SSL Password=c")]
    [InlineData("db?options=endpoint%3Dep-1&gssencmode=disable", "Options=endpoint=ep-1")]
    [InlineData("db?keepalives=1&keepalives_idle=30", "TCP Keepalive=True;TCP Keepalive Time=30")]
    [InlineData("db?keepalives_interval=5", "TCP Keepalive Time=7200;TCP Keepalive Interval=5")]
    [InlineData("db?target_session_attrs=read-write", "Host=db")]
    [InlineData("a:1,b:2/jobs", "Host=a:1,b:2;Database=jobs;Target Session Attributes=primary")]
    [InlineData("[::1]:6432", "Host=::1;Port=6432")]
    [InlineData("/jobs?host=/run/postgresql&user=me&password=a+b", "Host=/run/postgresql;Username=me;Password=a+b")]
    [InlineData("me:p@ss#w@db", "Host=db;Username=me;Password=p@ss#w")]
    public void The_keys_of_libpq_work(string url, string expected)
    {
        var parsed = new NpgsqlConnectionStringBuilder(PostgresSettings.Parse($"postgres://{url}"));

        var wanted = new NpgsqlConnectionStringBuilder(expected);
        Assert.All(wanted.Keys, key => Assert.Equal(wanted[key], parsed[key]));
        NpgsqlDataSource.Create(parsed).Dispose();
    }

    [Theory]
    [InlineData("postgres://db?pgbouncer=true", "has the unknown key 'pgbouncer'")]
    [InlineData("Host=db;Colour=red", "has the unknown key 'colour'")]
    [InlineData("postgres://db?sslmode=hunter2", "has a value for 'sslmode' that")]
    [InlineData("postgres://db?connect_timeout=hunter2", "has a value for 'connect_timeout' that")]
    [InlineData("Host=db;Password=a;hunter2=x", "must read like")]
    [InlineData("postgres://me:hunter2/x@db", "must read like")]
    [InlineData("postgres:///jobs", "must read like")]
    public void A_mistake_is_named_without_its_value(string text, string message)
    {
        var error = Assert.Throws<FormatException>(() => PostgresSettings.Parse(text));

        Assert.StartsWith(message, error.Message);
        Assert.DoesNotContain("hunter2", error.Message);
    }

    [Fact]
    public async Task The_URL_of_a_hosted_database_connects_over_verified_TLS()
    {
        await using var server = new PostgresServer();
        await server.StartAsync();
        using var folder = new TempFolder();
        using X509Certificate2 own = SelfSigned(), stranger = SelfSigned();
        await PostgresServer.RunSqlAsync(server.ConnectionString, $"""
            COPY ({Lines(own.ExportCertificatePem())}) TO PROGRAM 'cat >server.crt';
            COPY ({Lines(own.GetRSAPrivateKey()!.ExportPkcs8PrivateKeyPem())}) TO PROGRAM 'umask 077; cat >server.key'
            """);
        await PostgresServer.RunSqlAsync(server.ConnectionString, "ALTER SYSTEM SET ssl = on");
        await server.RestartAsync();
        string Url(X509Certificate2 root) =>
            $"postgres://solver:{server.Password}@127.0.0.1:{server.Port}/solver?connect_timeout=10&application_name=x"
            + "&sslmode=verify-full&channel_binding=require"
            + $"&sslrootcert={folder.Write($"{root.Thumbprint}.pem", root.ExportCertificatePem())}";

        await using var service = await LocalService.StartAsync(ServiceRole.Api, Url(own));
        var distrusted = await SolverExecutable.RunAsync(
            "worker", "--postgres", Url(stranger), "--rabbitmq", $"amqp://127.0.0.1:{Ports.Free()}");

        Assert.Equal(true, await PostgresServer.RunSqlAsync(
            server.ConnectionString,
            "SELECT bool_and(ssl) FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = 'x'"));
        Assert.Matches("cannot start: .*certificate", distrusted.Expect(1).Errors);
    }

    private static string Lines(string text) => $"SELECT unnest(string_to_array('{text}', E'\\n'))";

    private static X509Certificate2 SelfSigned()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=test", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }
}
