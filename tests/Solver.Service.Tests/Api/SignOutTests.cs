using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Cli.Service;
using Solver.Jobs.Access;

namespace Solver.Service.Tests.Api;

public sealed class SignOutTests(Servers servers)
{
    private const string Key = "a-key-for-tests";

    [Fact]
    public async Task Signing_out_voids_that_cookie_on_every_process_and_no_other_cookie()
    {
        var postgres = await servers.NewDatabaseAsync();
        await using var one = await LocalService.StartAsync(ServiceRole.Api, postgres, Key);
        await using var other = await LocalService.StartAsync(ServiceRole.Api, postgres, Key);
        var cookies = await Task.WhenAll(SignInAsync(one), SignInAsync(one), SignInAsync(one));
        Assert.True(await AdmitsAsync(other, cookies[1]));

        await Task.WhenAll(SignOutAsync(one, cookies[1]), SignOutAsync(one, cookies[1]));

        foreach (var service in new[] { one, other })
        {
            var admitted = await Task.WhenAll(cookies.Select(cookie => AdmitsAsync(service, cookie)));
            Assert.Equal([true, false, true], admitted);
        }
    }

    [Fact]
    public async Task A_cookie_of_version_1_1_works_until_it_is_signed_out_and_stays_void_after_a_restart()
    {
        using var data = new TempFolder();
        var leaving = CookieOfVersion11(TimeSpan.FromDays(3));
        var staying = CookieOfVersion11(TimeSpan.FromDays(4));
        await using (var before = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key, dataFolder: data.Path))
        {
            Assert.True(await AdmitsAsync(before, leaving));
            await SignOutAsync(before, leaving);
        }

        await using var after = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key, dataFolder: data.Path);

        Assert.False(await AdmitsAsync(after, leaving));
        Assert.True(await AdmitsAsync(after, staying));
        Assert.False(await AdmitsAsync(after, CookieOfVersion11(TimeSpan.FromMinutes(-1))));
    }

    [Fact]
    public async Task Only_sessions_that_would_still_be_live_are_kept()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api, apiKey: Key);
        await service.Get<IEndedSessions>().AddAsync("expired", DateTime.UtcNow.AddDays(-2), Cancellation);
        var cookie = await SignInAsync(service);

        await SignOutAsync(service, cookie);
        await SignOutAsync(service, $"{cookie}0");
        await SignOutAsync(service, "solver-session=nonsense");

        var kept = await service.Store.ReadAsync(db => db.EndedSessions.ToListAsync(Cancellation), Cancellation);
        Assert.True(Assert.Single(kept).ExpiresAt > DateTime.UtcNow.AddDays(6));
    }

    private static string CookieOfVersion11(TimeSpan lifeLeft)
    {
        var expiry = (DateTimeOffset.UtcNow + lifeLeft).ToUnixTimeSeconds();
        var signed = Encoding.UTF8.GetBytes($"session until {expiry}");
        var signature = HMACSHA256.HashData(Encoding.UTF8.GetBytes(Key), signed);
        return $"solver-session={expiry}.{Convert.ToHexStringLower(signature)}";
    }

    private static Task<string> SignInAsync(LocalService service) => service.Api.SignInAsync(Key);

    private static async Task SignOutAsync(LocalService service, string cookie)
    {
        using var response = await service.Api.SendAsync("DELETE", "/api/session", null, ("Cookie", cookie));
        Assert.Equal(HttpStatusCode.NoContent, response.StatusCode);
    }

    /// <summary>Also demands that the session's route and the guard agree.</summary>
    private static async Task<bool> AdmitsAsync(LocalService service, string cookie)
    {
        using var jobs = await service.Api.SendAsync("GET", "/api/jobs", null, ("Cookie", cookie));
        using var asked = await service.Api.SendAsync("GET", "/api/session", null, ("Cookie", cookie));
        var session = await ApiClient.ReadAsync<Session>(asked);
        Assert.Equal(session.SignedIn ? HttpStatusCode.OK : HttpStatusCode.Unauthorized, jobs.StatusCode);
        return session.SignedIn;
    }
}
