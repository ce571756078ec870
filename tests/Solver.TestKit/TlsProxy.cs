using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Solver.TestKit;

/// <summary>A real nginx on loopback that ends TLS before a server, with a certificate made for this run.</summary>
public sealed class TlsProxy : IAsyncDisposable
{
    private static readonly ECDsa Key = ECDsa.Create(ECCurve.NamedCurves.nistP256);

    private readonly TempFolder _folder = new();
    private readonly string _settings;
    private ChildProcess? _process;

    /// <param name="host">The name on its certificate.</param>
    /// <param name="serverUrl">Where it forwards to.</param>
    public TlsProxy(string host, string serverUrl)
    {
        var port = Ports.Free();
        Url = $"https://{host}:{port}";
        _folder.Write("certificate.pem", CertificateFor(host));
        _folder.Write("key.pem", Key.ExportPkcs8PrivateKeyPem());
        _settings = _folder.Write("nginx.conf", $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            error_log stderr notice;
            events {}
            http {
              access_log off;
              client_body_temp_path body;
              proxy_temp_path proxy;
              fastcgi_temp_path fastcgi;
              uwsgi_temp_path uwsgi;
              scgi_temp_path scgi;
              server {
                listen 127.0.0.1:{{port}} ssl;
                ssl_certificate certificate.pem;
                ssl_certificate_key key.pem;
                location /api/ {
                  if (-f {{_folder.Path}}/403) { return 403; }
                  if (-f {{_folder.Path}}/404) { return 404; }
                  if (-f {{_folder.Path}}/429) { return 429; }
                  if (-f {{_folder.Path}}/502) { return 502; }
                  proxy_pass {{serverUrl}};
                }
                location / {
                  proxy_pass {{serverUrl}};
                }
                proxy_set_header Host $http_host;
                proxy_buffering off;
              }
            }
            """);
    }

    /// <summary>The SHA-256 of every proxy's public key, by which a browser is told to trust it and no other.</summary>
    public static string KeyHash { get; } = Convert.ToBase64String(SHA256.HashData(Key.ExportSubjectPublicKeyInfo()));

    /// <summary>Its address.</summary>
    public string Url { get; }

    /// <summary>Starts it, and waits until it takes clients.</summary>
    public Task StartAsync()
    {
        // Debian keeps it off an ordinary user's PATH.
        var program = File.Exists("/usr/sbin/nginx") ? "/usr/sbin/nginx" : "nginx";
        _process = ChildProcess.Start(program, ["-p", _folder.Path, "-c", _settings, "-e", "stderr"]);

        // It writes this file once it listens.
        return _process.WaitUntilAsync(() => Task.FromResult(File.Exists(_folder.PathOf("nginx.pid"))));
    }

    /// <summary>Stops it. To a browser, and to its service workers too, that is the same as no signal.</summary>
    public async Task StopAsync()
    {
        await using var process = _process;
        _process = null;
        if (process is not null)
        {
            await process.TerminateAsync();
        }
    }

    /// <summary>Makes it answer the API's routes itself, with 403, 404, 429 or 502; null lets them through.</summary>
    public void Refuse(int? status)
    {
        var before = Directory.GetFiles(_folder.Path, "???").Where(path => char.IsDigit(path[^1])).ToList();
        if (status is not null)
        {
            _folder.Write($"{status}", "");
        }

        before.FindAll(path => Path.GetFileName(path) != $"{status}").ForEach(File.Delete);
    }

    /// <inheritdoc />
    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _folder.Dispose();
    }

    private static string CertificateFor(string host)
    {
        var request = new CertificateRequest($"CN={host}", Key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName(host);
        request.CertificateExtensions.Add(names.Build());
        var now = DateTimeOffset.UtcNow;
        using var certificate = request.CreateSelfSigned(now.AddDays(-1), now.AddDays(1));
        return certificate.ExportCertificatePem();
    }
}
