namespace LogoGen.Menu.Text;

/// <summary>The items that the wider display of a LOGO! 8 has longer words for. Each fits into 15 cells. The translations are model-made.</summary>
internal static class WideLabels
{
    public static Phrase Program { get; } = new("Program", "Programm", "Programa", "编程");

    public static Phrase Setup { get; } = new("Setup", "Einstellungen", "Ajustes", "设置");

    public static Phrase Network { get; } = new("Network", "Netzwerk", "Red", "网络");

    public static Phrase Diagnostics { get; } = new("Diagnostics", "Diagnose", "Diagnóstico", "诊断");

    public static Phrase Card { get; } = new("Card", "Karte", "Tarjeta", "卡");

    public static Phrase SetParameter { get; } = new("Set Parameter", "Parameter", "Parámetros", "设置参数");

    public static Phrase ProgramName { get; } = new("Prog Name", "Programmname", "Nombre de prog.", "程序名称");

    public static Phrase StartScreen { get; } = new("Start Screen", "Startbildschirm", "Pantalla inicio", "启动画面");

    public static Phrase Language { get; } = new("Menu Language", "Menüsprache", "Idioma del menú", "菜单语言");

    public static Phrase AdministratorPassword { get; } = new("Admin Password", "Admin-Passwort", "Clave de admin.", "管理员密码");

    public static Phrase ToOperator { get; } = new("Switch to OP", "Zu OP wechseln", "Cambiar a OP", "切换到用户");

    public static Phrase ToAdministrator { get; } = new("Switch to ADMIN", "Zu ADMIN", "Cambiar a ADMIN", "切换到管理员");
}
