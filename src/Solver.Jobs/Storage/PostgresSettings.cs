using System.Data.Common;
using System.Text.RegularExpressions;
using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>Reads how to reach PostgreSQL, from Npgsql's connection string or from libpq's URL.</summary>
public static partial class PostgresSettings
{
    /// <summary>libpq's keys whose values mean the same to Npgsql, under its names.</summary>
    private static readonly Dictionary<string, string> NpgsqlKeys = new(StringComparer.Ordinal)
    {
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["client_encoding"] = "Client Encoding",
        ["connect_timeout"] = "Timeout",
        ["dbname"] = "Database",
        ["gssencmode"] = "GSS Encryption Mode",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
        ["krbsrvname"] = "Kerberos Service Name",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslnegotiation"] = "SSL Negotiation",
        ["sslpassword"] = "SSL Password",
        ["sslrootcert"] = "Root Certificate",
        ["target_session_attrs"] = "Target Session Attributes",
        ["user"] = "Username",
    };

    /// <summary>A connection string with our defaults for what the text leaves open.</summary>
    /// <exception cref="FormatException">
    /// The text cannot be used. The message goes on from the option's name, and never repeats a value.
    /// </exception>
    public static string Parse(string text) => Parse(text, isWorker: false);

    /// <inheritdoc cref="Parse(string)"/>
    public static string Parse(string text, bool isWorker)
    {
        var settings = new NpgsqlConnectionStringBuilder
        {
            // Small pools, because all processes together must stay under PostgreSQL's default of 100 connections. A
            // worker needs one for each of its two downloads, and one for all else.
            MaxPoolSize = isWorker ? 3 : 12,
            ConnectionIdleLifetime = 30,

            // A connection that died without a word is noticed only by these, and a search waits for it meanwhile.
            Timeout = 5,
            CommandTimeout = 8,
            CancellationTimeout = 500,

            // No session keeps any state, and a pooler such as PgBouncer would send the reset to another's.
            NoResetOnClose = true,
            ApplicationName = "solver",
            GssEncryptionMode = GssEncryptionMode.Disable,
        };
        foreach (var (key, value) in Url().Match(text.Trim()) is { Success: true } url ? PairsOf(url) : PairsOf(text))
        {
            Set(settings, key, value);
        }

        FollowLibpq(settings);
        return string.IsNullOrEmpty(settings.Host) ? throw Unreadable() : settings.ConnectionString;
    }

    private static List<(string Key, string Value)> PairsOf(string connectionString)
    {
        try
        {
            var given = new DbConnectionStringBuilder { ConnectionString = connectionString };
            return [.. given.Keys.Cast<string>().Select(key => (key, (string)given[key]))];
        }
        catch (ArgumentException)
        {
            throw Unreadable();
        }
    }

    /// <summary><see cref="Uri"/> takes neither several hosts nor none, and a web query reads '+' as a space.</summary>
    private static IEnumerable<(string Key, string Value)> PairsOf(Match url)
    {
        string[] parts = ["user", "password", "host", "port", "dbname"];
        var query = url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2) is [var key, var value] ? (key, value) : throw Unreadable());
        return parts.Select(key => (key, value: url.Groups[key].Value)).Where(part => part.value != "").Concat(query)
            .Select(pair => (Uri.UnescapeDataString(pair.key), Uri.UnescapeDataString(pair.value)));
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string key, string value)
    {
        var (name, spelt) = key switch
        {
            "sslmode" => ("SSL Mode", value.Replace("-", "", StringComparison.Ordinal)),
            "keepalives" => ("TCP Keepalive", value == "0" ? "false" : "true"),
            "host" when value is ['[', .. var address, ']'] && !address.Contains(',') => (key, address),
            _ => (NpgsqlKeys.GetValueOrDefault(key, key), value),
        };
        if (!settings.ContainsKey(name))
        {
            // A password with a stray ';' or '?' in it falls apart into what looks like a key.
            throw PlainWord().IsMatch(key) ? new FormatException($"has the unknown key '{key}'") : Unreadable();
        }

        try
        {
            settings[name] = spelt;
        }
        catch (ArgumentException)
        {
            throw new FormatException($"has a value for '{key}' that this key cannot take");
        }
    }

    /// <summary>Where the same words mean less to Npgsql than to libpq, or would make it refuse.</summary>
    private static void FollowLibpq(NpgsqlConnectionStringBuilder settings)
    {
        if (settings.RootCertificate == "system")
        {
            settings.RootCertificate = null;
            settings.SslMode = SslMode.VerifyFull;
        }
        else if (settings is { RootCertificate: not null, SslMode: SslMode.Require })
        {
            settings.SslMode = SslMode.VerifyCA;
        }

        // Npgsql takes an interval only with an idle time. libpq leaves that to the system, which mostly has two hours.
        if (settings is { TcpKeepAliveInterval: > 0, TcpKeepAliveTime: 0 })
        {
            settings.TcpKeepAliveTime = (int)TimeSpan.FromHours(2).TotalSeconds;
        }

        // Every process writes, so of several hosts only the primary will do; of one there is nothing to choose.
        settings.TargetSessionAttributes = settings.Host?.Contains(',', StringComparison.Ordinal) == true
            ? settings.TargetSessionAttributes ?? "primary"
            : null;
    }

    private static FormatException Unreadable() => new(
        "must read like 'Host=db;Database=solver;Username=solver;Password=...' or postgres://solver:...@db/solver");

    /// <summary>A list of hosts stays whole, with its ports, as Npgsql takes it.</summary>
    [GeneratedRegex(
        """
        ^postgres(ql)?://
        ((?<user>[^:@/?]*)(:(?<password>[^/?]*))?@)?
        ((?<host>\[[^\]]*\]|[^:,/?]*)(:(?<port>[0-9]*))?|(?<host>[^/?]*,[^/?]*))
        (/(?<dbname>[^?]*))?
        (\?(?<query>.*))?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Url();

    [GeneratedRegex("^[A-Za-z_ -]{1,40}$")]
    private static partial Regex PlainWord();
}
