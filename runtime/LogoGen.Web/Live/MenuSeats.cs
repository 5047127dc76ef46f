using System.Runtime.CompilerServices;
using LogoGen.Menu.Display;
using LogoGen.Web.Access;

namespace LogoGen.Web.Live;

/// <summary>Gives each login and each token a way through the menu of its own, which lasts as long as they do.</summary>
internal sealed class MenuSeats
{
    private readonly ConditionalWeakTable<object, IMenuSession> _sessions = [];

    /// <param name="menu">The menu.</param>
    /// <param name="visitor">Whose session it is.</param>
    /// <param name="place">Where they are now, for the log and the limit on guesses.</param>
    public IMenuSession Of(IMenu menu, Visitor visitor, string place)
    {
        Seat seat = new(place) { Screen = Screen.WebBaseModule, IsAdministrator = visitor.Level == AccessLevel.Administrator };
        IMenuSession session = _sessions.GetOrAdd(visitor.Token ?? (object)visitor, _ => menu.Open(seat));
        session.Seat = seat with { Language = session.Seat.Language };
        return session;
    }
}
