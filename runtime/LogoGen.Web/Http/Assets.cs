using System.Reflection;

namespace LogoGen.Web.Http;

/// <summary>The pages, scripts and styles, which are embedded because a board is often offline.</summary>
internal static class Assets
{
    private static readonly string[] OfLoginPage = ["login.js", "language.js", "translations.js", "base.css", "icon.svg"];

    public static IEnumerable<Route> Routes => typeof(Assets).Assembly.GetManifestResourceNames()
        .Where(name => TypeOf(name) is not null && !name.EndsWith(".html", StringComparison.Ordinal))
        .Select(name => Route.Get("/" + name, OfLoginPage.Contains(name) ? null : AccessLevel.Operator, call => SendAsync(call, name)))
        .Append(Route.Get("/", AccessLevel.Operator, call => SendAsync(call, "panel.html")));

    public static Task SendAsync(Call call, string name) => SendAsync(call, typeof(Assets).Assembly, name);

    public static async Task SendAsync(Call call, Assembly assembly, string name)
    {
        using Stream content = assembly.GetManifestResourceStream(name)!;
        call.Context.Response.ContentLength = content.Length;
        await call.ReplyAsync(TypeOf(name)!, content).ConfigureAwait(false);
    }

    private static string? TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".svg" => "image/svg+xml",
        _ => null,
    };
}
