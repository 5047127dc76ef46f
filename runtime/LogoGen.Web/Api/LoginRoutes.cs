using System.Globalization;
using System.Net;
using LogoGen.Web.Access;
using LogoGen.Web.Http;
using Microsoft.AspNetCore.Http;

namespace LogoGen.Web.Api;

internal sealed class LoginRoutes(Sessions sessions, LoginLimiter limiter, bool isWorkbench, string? editorPath)
{
    private readonly Lock _queue = new();
    private Task _lastCheck = Task.CompletedTask;

    public event Action? LinkUsed;

    public IEnumerable<Route> Routes =>
    [
        Route.Get("/login", null, ShowPageAsync),
        Route.Post("/api/login", null, LogInAsync),
        Route.Post("/api/logout", AccessLevel.Operator, LogOutAsync),
        Route.Get("/api/session", AccessLevel.Operator, call => call.ReplyAsync(json =>
        {
            json.WriteString("level", call.Visitor!.Level.Name());
            json.WriteBoolean("workbench", isWorkbench);
            json.WriteIfAny("editor", editorPath);
        })),
    ];

    // Lax, so that a link from another site finds the user logged in. It can only lead to a GET, which changes nothing.
    private static CookieOptions CookieFor(Call call) => new() { HttpOnly = true, SameSite = SameSiteMode.Lax, Secure = call.Context.Request.IsHttps };

    private Task ShowPageAsync(Call call)
    {
        if (call.Query("token") is { } token && sessions.OpenByLink(token) is { } id)
        {
            Admit(call, id, "logged in with the one-time link");
            LinkUsed?.Invoke();
        }
        else if (call.Visitor is null || call.Query("token") is null)
        {
            return Assets.SendAsync(call, "login.html");
        }

        call.Redirect(editorPath ?? "/");
        return Task.CompletedTask;
    }

    private async Task LogInAsync(Call call)
    {
        (AccessLevel level, string password) = (call.Level(), call.Text("password"));
        if (limiter.Begin(call.Peer.ToString(), level.Name()) is { } wait)
        {
            string seconds = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
            call.Context.Response.Headers.RetryAfter = seconds;
            throw new RequestException(HttpStatusCode.TooManyRequests, $"Too many attempts. Try again in {seconds} s.");
        }

        if (await CheckAsync(level, password).ConfigureAwait(false) is not { } id)
        {
            call.Station.Log(EventSeverity.Warning, $"A wrong {level.Name()} password came from {call.Peer}.");
            throw new RequestException(HttpStatusCode.Unauthorized, "The password is wrong.");
        }

        limiter.Succeed(call.Peer.ToString(), level.Name());
        Admit(call, id, "logged in");
    }

    // One hash at a time, so that logins never take more than one core.
    private Task<string?> CheckAsync(AccessLevel level, string password)
    {
        lock (_queue)
        {
            Task<string?> check = _lastCheck.ContinueWith(
                _ => sessions.OpenByPassword(level, password), CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
            _lastCheck = check;
            return check;
        }
    }

    private void Admit(Call call, string id, string how)
    {
        if (call.Visitor is { } previous)
        {
            sessions.Close(previous);
        }

        call.Visitor = sessions.FindSession(id) ?? throw new RequestException(HttpStatusCode.Unauthorized, "The password has just been changed.");
        call.Context.Response.Cookies.Append(call.CookieName, id, CookieFor(call));
        call.Audit(how);
    }

    private Task LogOutAsync(Call call)
    {
        sessions.Close(call.Visitor!);
        call.Context.Response.Cookies.Delete(call.CookieName, CookieFor(call));
        return Task.CompletedTask;
    }
}
