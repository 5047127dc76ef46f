namespace LogoGen.Menu.Sessions;

/// <summary>The passwords that have been entered at one seat. One stops counting when it is changed.</summary>
internal sealed class Credentials(MenuHost host)
{
    private readonly PasswordHash?[] _proved = new PasswordHash?[2];

    public bool Knows(Secret secret) => host.PasswordOf(secret) is not { } password || IsSame(password, _proved[(int)secret]);

    public Rights RightsAt(Seat seat) => new(
        seat.IsAdministrator ?? Knows(Secret.Administrator), Knows(Secret.Program), host.StateOf(Secret.Administrator), host.StateOf(Secret.Program));

    public void Forget() => Array.Clear(_proved);

    public Outcome Enter(Secret secret, string password, Seat seat)
    {
        PasswordHash? hash = host.PasswordOf(secret);
        if (ReferenceEquals(hash, PasswordHash.Decoy))
        {
            return Outcome.Refused(Sentences.SettingsDamaged);
        }

        string subject = NameOf(secret);
        if (host.Limiter.Begin(seat.Name, subject) is { } wait)
        {
            return Outcome.Refused(Sentences.Wait, $"{((long)Math.Ceiling(wait.TotalSeconds)).Text()} s");
        }

        if (hash?.Matches(password) == false)
        {
            host.Plant.Log(EventSeverity.Warning, $"A wrong {subject} was entered at {seat.Name}.");
            return Outcome.Refused(Sentences.WrongPassword);
        }

        host.Limiter.Succeed(seat.Name, subject);
        host.Plant.Log(EventSeverity.Information, $"The {subject} was entered at {seat.Name}.");
        _proved[(int)secret] = hash;
        return Outcome.Done;
    }

    /// <summary>Whoever has set the administrator's password stays the administrator.</summary>
    public void Accept(PasswordHash administrator) => _proved[(int)Secret.Administrator] = administrator;

    public static string NameOf(Secret secret) => secret == Secret.Administrator ? "administrator password" : "program password";

    // The settings are read again with each program that the workbench loads.
    private static bool IsSame(PasswordHash one, PasswordHash? other) => other is not null && one.Hash.AsSpan().SequenceEqual(other.Hash);
}
