namespace LogoGen.Web.Http;

/// <summary>One thing that the server answers.</summary>
/// <param name="Method">GET, which changes nothing, or POST.</param>
/// <param name="Path">The exact path.</param>
/// <param name="Level">The lowest level that may use it; null for the few that make up the login page.</param>
/// <param name="Handle">Answers. A handler that writes nothing gives 204.</param>
internal sealed record Route(string Method, string Path, AccessLevel? Level, Func<Call, Task> Handle)
{
    /// <summary>The bytes that a request may have, for a route that takes more than others.</summary>
    public long? LargestBody { get; init; }

    public static Route Get(string path, AccessLevel? level, Func<Call, Task> handle) => new("GET", path, level, handle);

    public static Route Post(string path, AccessLevel? level, Func<Call, Task> handle) => new("POST", path, level, handle);
}
