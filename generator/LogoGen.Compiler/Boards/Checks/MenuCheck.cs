using LogoGen.Compiler.Boards.Catalog;
using LogoGen.Compiler.Boards.Model;
using LogoGen.Compiler.Diagnostics;

namespace LogoGen.Compiler.Boards.Checks;

/// <summary>Checks that a menu is served once, and has somewhere to show.</summary>
internal static class MenuCheck
{
    /// <param name="board">A board without errors, since a key may be missing only because of one.</param>
    /// <param name="diagnostics">Takes the findings.</param>
    public static void Run(Board board, DiagnosticBag diagnostics)
    {
        List<Server> menus = board.Servers.FindAll(server => server.Kind == MenuServer.Menu);
        if (menus.Count > 1)
        {
            diagnostics.Report(Problems.RepeatedStatement, menus[1].Arguments.Location, "serve Menu", menus[0].Arguments.Location.Start.Line);
        }

        List<string?> lacks = [.. board.Devices.Where(device => device.Kind == Displays.Lcd).Select(lcd => LackOf(lcd, board))];
        if (menus.Count == 1 && !lacks.Contains(null) && !board.Servers.Exists(server => server.Kind == PanelServer.Panel))
        {
            string advice = lacks.FirstOrDefault() ?? "Add an Lcd with its six keys, or 'serve Panel(8080)'.";
            diagnostics.Report(Problems.SettingsConflict, menus[0].Arguments.Location, $"The menu has nowhere to show. {advice}");
        }
    }

    /// <summary>Why an LCD cannot show the menu; null if it can.</summary>
    private static string? LackOf(Device lcd, Board board)
    {
        if (lcd.Arguments!.Number(Displays.Rows) < 2)
        {
            return $"{lcd.Name} needs two rows for it.";
        }

        IEnumerable<string> bound = board.Bindings.Select(binding => binding.Owner).OfType<KeyOwner>().Where(key => key.Display == lcd).Select(key => key.Key);
        List<string> missing = [.. Displays.Keys.Except(bound).Select(key => $"{lcd.Name}.{key}")];
        return missing.Count == 0 ? null : $"It needs all six keys, so bind {string.Join(", ", missing)}.";
    }
}
