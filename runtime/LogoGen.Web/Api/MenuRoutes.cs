using System.Net;
using System.Text.Json;
using LogoGen.Menu;
using LogoGen.Menu.Display;
using LogoGen.Web.Http;
using LogoGen.Web.Live;

namespace LogoGen.Web.Api;

/// <summary>The menu of the display. An operator may press any key, and the menu decides what it does at that level.</summary>
internal sealed class MenuRoutes
{
    private readonly MenuSeats _seats = new();

    public IEnumerable<Route> Routes =>
    [
        Route.Get("/api/menu", AccessLevel.Operator, call => ReplyAsync(call, SessionInLanguage(call).ShowAsync())),
        Route.Post("/api/menu", AccessLevel.Operator, PressAsync),
        Route.Post("/api/menu/unlock", AccessLevel.Operator, UnlockAsync),
    ];

    /// <summary>Whether the program password stands between the visitor and the diagram.</summary>
    public bool HidesCircuit(Call call) => call.Station.Menu is { HasProgramPassword: true } && !SessionOf(call).MayViewCircuit;

    private IMenuSession SessionOf(Call call)
    {
        IMenu menu = call.Station.Menu ?? throw new RequestException(HttpStatusCode.NotFound, "The controller has no menu.");
        return _seats.Of(menu, call.Visitor!, $"the panel at {call.Peer}");
    }

    private IMenuSession SessionInLanguage(Call call)
    {
        IMenuSession session = SessionOf(call);
        session.Seat = session.Seat with
        {
            Language = call.Query("language") switch
            {
                null or "en" => MenuLanguage.English,
                "de" => MenuLanguage.German,
                "es" => MenuLanguage.Spanish,
                "zh" => MenuLanguage.Chinese,
                _ => throw new RequestException("\"language\" must be en, de, es or zh."),
            },
        };
        return session;
    }

    private Task PressAsync(Call call)
    {
        IMenuSession session = SessionInLanguage(call);
        MenuKey key = MenuKeys.Parse(call.Text("key")) ?? throw new RequestException("\"key\" must be up, down, left, right, ok, esc or long-esc.");
        return ReplyAsync(call, session.PressAsync(key));
    }

    private async Task UnlockAsync(Call call)
    {
        if (await SessionInLanguage(call).UnlockAsync(call.Text("password")).ConfigureAwait(false) is { } refusal)
        {
            throw new RequestException(HttpStatusCode.Forbidden, refusal);
        }
    }

    private static async Task ReplyAsync(Call call, Task<MenuScreen> drawing)
    {
        MenuScreen screen = await drawing.ConfigureAwait(false);
        await call.ReplyAsync(json => Write(json, screen)).ConfigureAwait(false);
    }

    private static void Write(Utf8JsonWriter json, MenuScreen screen)
    {
        json.WriteStartArray("lines");
        screen.Lines.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
        json.WriteString("backlight", Screens.NameOf(screen.Backlight));
        json.WriteObjects("inverted", screen.Inverted, place => Write(json, place));
        if (screen.Cursor is { } cursor)
        {
            json.WriteStartObject("cursor");
            Write(json, cursor);
            json.WriteBoolean("editing", screen.IsEditing);
            json.WriteEndObject();
        }
    }

    private static void Write(Utf8JsonWriter json, Place place)
    {
        json.WriteNumber("row", place.Row);
        json.WriteNumber("column", place.Column);
    }
}
