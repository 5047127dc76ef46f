namespace LogoGen.Menu.Sessions;

/// <summary>What all sessions of a menu share. It can outlive a controller, so that they last when the workbench reloads a program.</summary>
internal sealed class MenuHost
{
    private readonly PasswordHash? _administrator;
    private readonly PasswordHash? _program;
    private volatile Plant? _plant;

    /// <exception cref="ArgumentException">A password could not be entered with the keys.</exception>
    public MenuHost(MenuOptions options, TimeProvider time)
    {
        Language = options.Language;
        Time = time;
        Limiter = new LoginLimiter(time);
        _administrator = Fixed(options.AdministratorPassword, nameof(options.AdministratorPassword));
        _program = Fixed(options.ProgramPassword, nameof(options.ProgramPassword));
    }

    public MenuLanguage Language { get; }

    public TimeProvider Time { get; }

    public LoginLimiter Limiter { get; }

    /// <inheritdoc cref="Situation.IsVirtual"/>
    public bool IsVirtual { get; init; }

    /// <summary>Gives the program's text as it is now, where it can be edited.</summary>
    public Func<ICircuitEditor>? Editor { get; init; }

    /// <exception cref="ControllerException">The menu has not started.</exception>
    public Plant Plant
    {
        get => _plant ?? throw new ControllerException("The menu has not started yet.");
        set => _plant = value;
    }

    /// <summary>The password that counts now. Until the settings have been read, none works.</summary>
    public PasswordHash? PasswordOf(Secret secret)
    {
        if (FixedPassword(secret) is { } given)
        {
            return given;
        }

        if (_plant?.Settings.Current is not { } settings)
        {
            return PasswordHash.Decoy;
        }

        return secret == Secret.Administrator ? settings.AdministratorPassword : settings.ProgramPassword;
    }

    public PasswordState StateOf(Secret secret)
    {
        if (FixedPassword(secret) is not null)
        {
            return PasswordState.Fixed;
        }

        return PasswordOf(secret) is null ? PasswordState.None : PasswordState.SetInMenu;
    }

    // This hash is never stored, so it need not be slow.
    private static PasswordHash? Fixed(string? password, string name)
    {
        if (password?.ToUpperInvariant() is not { } capitals)
        {
            return null;
        }

        return capitals.Length > 0 && TextEntry.Password.Takes(capitals)
            ? PasswordHash.Of(capitals, iterations: 1)
            : throw new ArgumentException($"The menu's {name} must have 1 to {TextEntry.Password.Length} letters from A to Z, which its keys can enter.");
    }

    private PasswordHash? FixedPassword(Secret secret) => secret == Secret.Administrator ? _administrator : _program;
}
