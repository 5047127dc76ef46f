using System.Net;
using System.Text.Json;
using LogoGen.Web.Access;
using LogoGen.Web.Live;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace LogoGen.Web.Http;

/// <summary>The one way to every route: checks where a request comes from and who sent it, and turns a refusal into an answer.</summary>
internal sealed class Dispatcher(IEnumerable<Route> routes, Sessions sessions, ConnectionTable connections, HostFilter? hosts, Func<Station> station)
{
    private const string Bearer = "Bearer ";
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private readonly ILookup<string, Route> _routes = routes.ToLookup(route => route.Path);

    public async Task HandleAsync(HttpContext context)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        context.Response.StatusCode = (int)HttpStatusCode.NoContent;
        Call call = new(context, station());
        try
        {
            await DispatchAsync(call).ConfigureAwait(false);
        }
        catch (Exception exception) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            HttpStatusCode status = StatusOf(exception);
            if (status == HttpStatusCode.InternalServerError)
            {
                call.Station.Log(EventSeverity.Error, $"{context.Request.Path} failed: {exception.Message}");
            }

            string message = status == HttpStatusCode.InternalServerError ? "The request failed. The event log says why." : exception.Message;
            await call.ReplyAsync(json => json.WriteString("error", message), status).ConfigureAwait(false);
        }
    }

    private static HttpStatusCode StatusOf(Exception exception) => exception switch
    {
        RequestException refusal => refusal.Status,
        BadHttpRequestException bad => (HttpStatusCode)bad.StatusCode,
        ControllerException => HttpStatusCode.ServiceUnavailable,
        _ => HttpStatusCode.InternalServerError,
    };

    // A browser names the page behind every POST and WebSocket. The scheme is left out, because a proxy may have ended the TLS.
    private static bool IsForeign(HttpRequest request) => (string?)request.Headers.Origin is { } origin
        ? !origin.Equals($"https://{request.Host.Value}", StringComparison.OrdinalIgnoreCase)
            && (request.IsHttps || !origin.Equals($"http://{request.Host.Value}", StringComparison.OrdinalIgnoreCase))
        : !HttpMethods.IsGet(request.Method) && (string?)request.Headers["Sec-Fetch-Site"] is not (null or "same-origin");

    // No form can send JSON, and another site's script may not without asking first.
    private static async Task<JsonDocument> ReadBodyAsync(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw new RequestException(HttpStatusCode.UnsupportedMediaType, "Send the body as application/json.");
        }

        try
        {
            JsonDocument body = await JsonDocument.ParseAsync(request.Body, new JsonDocumentOptions { MaxDepth = 4 }).ConfigureAwait(false);

            // Text that is not Unicode only shows when it is read.
            foreach (JsonProperty member in body.RootElement.EnumerateObject())
            {
                _ = (member.Name, member.Value.ToString());
            }

            return body;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw new RequestException("The body must be one JSON object.");
        }
    }

    private async Task DispatchAsync(Call call)
    {
        HttpRequest request = call.Context.Request;
        if (hosts?.Allows(request.Headers.Host) == false)
        {
            throw new RequestException(
                HttpStatusCode.Forbidden,
                "The panel does not answer to this name. Use its IP address, or allow the name with PanelOptions.HostNames or --web-host.");
        }

        if (IsForeign(request))
        {
            throw new RequestException(HttpStatusCode.Forbidden, "Requests from other sites are refused.");
        }

        call.Visitor = Identify(call);
        if (call.Visitor is not null)
        {
            connections.Recognize(call.Context);
        }

        IEnumerable<Route> candidates = _routes[request.Path.Value ?? ""];
        Route? route = candidates.FirstOrDefault(route => route.Method == request.Method);
        if (call.Visitor is null && route is { Path: "/" })
        {
            call.Redirect("/login");
            return;
        }

        // A stranger does not learn which routes there are.
        if (call.Visitor is null && route is not { Level: null })
        {
            call.Context.Response.Headers.WWWAuthenticate = "Bearer";
            throw new RequestException(HttpStatusCode.Unauthorized, "Log in, or send an API token.");
        }

        if (route is null)
        {
            throw candidates.Any()
                ? new RequestException(HttpStatusCode.MethodNotAllowed, $"Use {candidates.First().Method}.")
                : new RequestException(HttpStatusCode.NotFound, "There is no such route.");
        }

        if (call.Visitor?.Level < route.Level)
        {
            throw new RequestException(HttpStatusCode.Forbidden, "Only the administrator may do that.");
        }

        if (route.LargestBody is long largest)
        {
            call.Context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = largest;
        }

        using JsonDocument? body = HttpMethods.IsPost(route.Method) ? await ReadBodyAsync(request).ConfigureAwait(false) : null;
        call.Body = body?.RootElement ?? default;
        await route.Handle(call).ConfigureAwait(false);
    }

    private Visitor? Identify(Call call) =>
        (string?)call.Context.Request.Headers.Authorization is { } header && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
            ? sessions.FindToken(header[Bearer.Length..].Trim())
            : call.Context.Request.Cookies[call.CookieName] is { } id ? sessions.FindSession(id) : null;
}
