namespace LogoGen.Menu.Text;

/// <summary>What the menu says in more than one line. The translations are model-made.</summary>
internal static class Sentences
{
    public static Phrase NoProgram { get; } = new("No Program\nPress ESC", "Kein Prg\nESC drücken", "Sin programa\nPulse ESC", "无程序\n请按 ESC");

    public static Phrase NoParameters { get; } = new("No Param\nPress ESC", "Keine Param.\nESC drücken", "Sin parám.\nPulse ESC", "无参数\n请按 ESC");

    public static Phrase ClockNotSet { get; } = new("Clock not set", "Uhr nicht gestellt", "Reloj sin ajustar", "时钟未设置");

    public static Phrase OutOfRange { get; } = new("Allowed:", "Erlaubt:", "Permitido:", "允许范围:");

    public static Phrase SummerTimeLimits { get; } = new(
        "Allowed:\ndifferent days, 0..180min",
        "Erlaubt:\nungleiche Tage, 0..180min",
        "Permitido:\ndos días distintos, 0..180min",
        "允许范围:\n两个不同日期, 0..180min");

    public static Phrase NoSuchTime { get; } =
        new("No such date or time", "Datum oder Zeit ungültig", "Fecha u hora no válida", "日期或时间无效");

    public static Phrase NotDone { get; } = new("Not done.", "Abgelehnt.", "Rechazado.", "未执行。");

    public static Phrase NotKept { get; } = new(
        "Done, but a restart will lose it", "Erledigt, gilt nur bis Neustart", "Hecho, pero se pierde al reiniciar", "已执行，但重启后会丢失");

    public static Phrase AdministratorOnly { get; } = new("Only for ADMIN", "Nur für ADMIN", "Solo para ADMIN", "仅限管理员");

    public static Phrase WrongPassword { get; } = new("Wrong password", "Falsches Passwort", "Contraseña incorrecta", "密码错误");

    public static Phrase Wait { get; } = new("Too many tries. Wait", "Zu viele Versuche. Warten:", "Demasiados intentos. Espere", "尝试次数过多，请等待");

    public static Phrase SetPasswordFirst { get; } =
        new("Set an admin password first", "Erst das Admin-Pw festlegen", "Defina antes la clave admin", "请先设置管理员密码");

    public static Phrase SetByBoardFile { get; } =
        new("Set by the board file", "Steht in der Board-Datei", "Lo fija el archivo board", "由 board 文件设定");

    public static Phrase SetBySystem { get; } =
        new("Set in the operating system", "Sache des Betriebs- systems", "Lo fija el sistema operativo", "由操作系统设置");

    public static Phrase SetAtDisplay { get; } =
        new("Turn the screw on the LCD", "Am Poti des LCD einstellen", "Gire el tornillo del LCD", "请调节 LCD 上的电位器");

    public static Phrase NoCard { get; } =
        new("No card. Use logogen deploy", "Keine Karte. Siehe logogen deploy", "Sin tarjeta. Use logogen deploy", "无存储卡。 请用 logogen deploy");

    public static Phrase UseEditor { get; } =
        new("Change it with logogen edit", "Ändern mit logogen edit", "Cámbielo con logogen edit", "请用 logogen edit 修改");

    public static Phrase NeedsName { get; } = new(
        "Block needs a number or a name", "Block braucht Nummer oder Namen", "El bloque necesita número o nombre", "功能块需要编号或名称");

    public static Phrase None { get; } = new("None", "Keine", "Ninguno", "无");

    public static Phrase Up { get; } = new("OK", "OK", "OK", "正常");

    public static Phrase Down { get; } = new("DOWN", "GESTÖRT", "CAÍDO", "断开");

    public static Phrase Mask { get; } = new("Mask", "Maske", "Máscara", "子网掩码");

    public static Phrase Gateway { get; } = new("Gateway", "Gateway", "Pasarela", "网关");

    public static Phrase LongestCycle { get; } = new("Longest cycle", "Längster Zyklus", "Ciclo más largo", "最长周期");

    public static Phrase NoFault { get; } = new("No fault", "Keine Störung", "Sin fallos", "无故障");

    public static Phrase LinkDown { get; } = new("A link is down", "Verbindung gestört", "Enlace caído", "连接已断开");

    public static Phrase DeviceFailed { get; } = new("A device has failed", "Gerät ausgefallen", "Fallo de un dispositivo", "设备故障");

    public static Phrase StorageFailed { get; } = new("State cannot be saved", "Speichern gestört", "No se puede guardar", "无法保存状态");

    public static Phrase SettingsDamaged { get; } =
        new("The file 'menu' is damaged", "Die Datei 'menu' ist beschädigt", "El archivo 'menu' está dañado", "文件 menu 已损坏");

    public static Phrase NoStorage { get; } = new("No state folder", "Kein Ordner für Daten", "Sin carpeta de estado", "没有状态文件夹");

    public static Phrase StorageFull { get; } = new("The disk is full", "Speicher ist voll", "El disco está lleno", "磁盘已满");

    /// <summary>English is the original, and says so in the list of languages for the others.</summary>
    public static Phrase ModelMade { get; } =
        new("*model-made", "*von einem Modell übersetzt", "*traducido por un modelo", "*由模型翻译");
}
