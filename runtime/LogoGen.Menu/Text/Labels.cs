namespace LogoGen.Menu.Text;

/// <summary>The items and titles of every series. Each fits into 11 cells. The translations are model-made.</summary>
internal static class Labels
{
    public static Phrase Yes { get; } = new("Yes", "Ja", "Sí", "是");

    public static Phrase No { get; } = new("No", "Nein", "No", "否");

    public static Phrase On { get; } = new("On", "Ein", "Activar", "开");

    public static Phrase Off { get; } = new("Off", "Aus", "Desactivar", "关");

    public static Phrase Start { get; } = new("Start", "Start", "Iniciar", "启动");

    public static Phrase Stop { get; } = new("Stop", "Stopp", "Parar", "停止");

    public static Phrase StartProgram { get; } = new("Start Prg", "Prg starten", "Iniciar prg", "启动程序");

    public static Phrase StopProgram { get; } = new("Stop Prg", "Prg stoppen", "Parar prg", "停止程序");

    public static Phrase Starting { get; } = new("Starting", "Anlauf", "Arrancando", "正在启动");

    public static Phrase Program { get; } = new("Program..", "Programm..", "Programa..", "编程..");

    public static Phrase Card { get; } = new("Card..", "Karte..", "Tarjeta..", "卡..");

    public static Phrase Clock { get; } = new("Clock..", "Uhr..", "Reloj..", "时钟..");

    public static Phrase More { get; } = new("More..", "Mehr..", "Más..", "更多..");

    public static Phrase Setup { get; } = new("Setup..", "Optionen..", "Ajustes..", "设置..");

    public static Phrase Network { get; } = new("Network..", "Netzwerk..", "Red..", "网络..");

    public static Phrase Diagnostics { get; } = new("Diagnose..", "Diagnose..", "Diagnosis..", "诊断..");

    public static Phrase Edit { get; } = new("Edit..", "Ändern..", "Editar..", "编辑..");

    public static Phrase EditProgram { get; } = new("Edit Prg", "Prg ändern", "Editar prg", "编辑程序");

    public static Phrase ViewProgram { get; } = new("View Prg", "Prg ansehen", "Ver prg", "查看程序");

    public static Phrase EditName { get; } = new("Edit Name", "Name ändern", "Renombrar", "编辑名称");

    public static Phrase ClearProgram { get; } = new("Clear Prg", "Prg löschen", "Borrar prg", "清除程序");

    public static Phrase Memory { get; } = new("Memory?", "Speicher?", "Memoria?", "存储空间?");

    public static Phrase FreeMemory { get; } = new("Free Memory", "Noch frei", "Mem. libre", "可用空间");

    public static Phrase Password { get; } = new("Password", "Passwort", "Contraseña", "密码");

    public static Phrase AskPassword { get; } = new("Password?", "Passwort?", "Contraseña?", "密码?");

    public static Phrase AdministratorPassword { get; } = new("Admin Pwd", "Admin-Pw", "Clave admin", "管理员密码");

    public static Phrase Old { get; } = new("Old:", "Alt:", "Anterior:", "旧:");

    public static Phrase New { get; } = new("New:", "Neu:", "Nueva:", "新:");

    public static Phrase NoPassword { get; } = new("NoPassword", "Keines", "Ninguna", "无密码");

    public static Phrase ToOperator { get; } = new("To OP", "Zu OP", "A OP", "切换到用户");

    public static Phrase ToAdministrator { get; } = new("To ADMIN", "Zu ADMIN", "A ADMIN", "到管理员");

    public static Phrase SetParameter { get; } = new("Set Param", "Parameter", "Parámetros", "设置参数");

    public static Phrase ProgramName { get; } = new("Prg Name", "Prg-Name", "Nombre prg", "程序名称");

    public static Phrase SetClock { get; } = new("Set Clock", "Uhr stellen", "Ajust. hora", "设置时钟");

    public static Phrase DatePattern { get; } = new("YYYY-MM-DD", "JJJJ-MM-TT", "AAAA-MM-DD", "年-月-日");

    public static Phrase DayPattern { get; } = new("MM-DD", "MM-TT", "MM-DD", "月-日");

    public static Phrase SummerTime { get; } = new("S/W Time", "Sommerzeit", "Hora verano", "夏令时");

    public static Phrase OfBoard { get; } = new("As built", "Wie gebaut", "De origen", "按配置");

    public static Phrase Synchronization { get; } = new("Sync", "Sync", "Sincron.", "同步");

    public static Phrase StartScreen { get; } = new("StartScreen", "Startbild", "Pant. inic.", "启动画面");

    public static Phrase ClockScreen { get; } = new("Clock", "Uhr", "Reloj", "时钟");

    public static Phrase InputScreen { get; } = new("Input DI", "Eingänge", "Entradas", "数字量输入");

    public static Phrase MenuScreen { get; } = new("Menu", "Menü", "Menú", "菜单");

    public static Phrase Contrast { get; } = new("Contrast", "Kontrast", "Contraste", "对比度");

    public static Phrase Backlight { get; } = new("Backlight", "Beleuchtung", "Iluminación", "背光");

    public static Phrase Default { get; } = new("Default", "Standard", "Normal", "默认");

    public static Phrase AlwaysOn { get; } = new("Always On", "Immer an", "Siempre", "常亮");

    public static Phrase Language { get; } = new("Language", "Sprache", "Idioma", "菜单语言");

    public static Phrase Address { get; } = new("IP Address", "IP-Adresse", "Direcc. IP", "IP 地址");

    public static Phrase Links { get; } = new("Links", "Verbindung", "Enlaces", "连接");

    public static Phrase Software { get; } = new("Software", "Software", "Software", "软件");

    public static Phrase Hardware { get; } = new("Hardware", "Hardware", "Hardware", "硬件");

    public static Phrase EventLog { get; } = new("Event Log", "Ereignisse", "Eventos", "事件记录");

    public static Phrase FaultAlert { get; } = new("Fault Alert", "Störanzeige", "Aviso fallo", "错误提示");

    public static Phrase CursorKeys { get; } = new("ESC+Key", "ESC+Taste", "ESC+Tecla", "ESC+键");

    /// <summary>From Sunday on, with blanks between them.</summary>
    public static Phrase Weekdays { get; } = new("Su Mo Tu We Th Fr Sa", "So Mo Di Mi Do Fr Sa", "Do Lu Ma Mi Ju Vi Sa", "日 一 二 三 四 五 六");
}
