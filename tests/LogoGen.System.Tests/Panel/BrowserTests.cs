namespace LogoGen.SystemTests.Panel;

/// <summary>Runs the scripts beside this file, which drive Chromium, against what the packages give a user.</summary>
public sealed class BrowserTests
{
    [Fact]
    public void The_workbench_of_the_installed_tool_works_in_a_browser() => RunScript("workbench.test.mjs", "LOGOGEN", Packages.Tool);

    [Fact]
    public void A_program_is_drawn_in_a_browser_with_the_mouse_or_the_keyboard() => RunScript("editor.test.mjs", "LOGOGEN", Packages.Tool);

    [Fact]
    public void The_ladder_the_inside_of_a_function_and_the_printed_pages_work_in_a_browser() => RunScript("views.test.mjs", "LOGOGEN", Packages.Tool);

    [Fact]
    public void The_menu_sets_a_timer_and_the_clock_programs_by_key_and_speaks_the_browsers_language() => RunScript("menu.test.mjs", "LOGOGEN", Packages.Tool);

    [Fact]
    public void The_trace_of_a_failed_rule_is_stepped_through_in_a_browser() => RunScript("trace.test.mjs", "LOGOGEN", Packages.Tool);

    [Fact]
    public void The_sample_built_from_the_packages_is_small_and_works_in_a_browser()
    {
        using TemporaryFolder project = Packages.NewProject("LogoGen", "LogoGen.Web");
        project.Write("Tank.logo", File.ReadAllText(Repository.PathOf("samples/Panel/Tank.logo")));
        project.Write("Program.cs",
            File.ReadAllText(Repository.PathOf("samples/Panel/Program.cs")).Replace("using Samples;", "using App;", StringComparison.Ordinal));

        string binary = Packages.PublishNative(project);

        Assert.InRange(new FileInfo(binary).Length, 1, 20_000_000);
        RunScript("panel.test.mjs", "PANEL", binary);
    }

    private static void RunScript(string script, string variable, string path)
    {
        using TemporaryFolder cache = new();
        Dictionary<string, string> environment = new() { [variable] = path, ["LOGOGEN_CACHE"] = cache.Path, ["XDG_DATA_HOME"] = cache.Path };
        string report =
            Shell.Run($"node --test-reporter=tap {script}", Repository.PathOf("tests/LogoGen.System.Tests/Panel"), environment: environment).Succeeds();
        Assert.Matches(@"# pass [1-9]\d*\n# fail 0\n# cancelled 0\n", report);
    }
}
