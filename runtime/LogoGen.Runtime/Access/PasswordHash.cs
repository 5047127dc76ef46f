using System.Security.Cryptography;

namespace LogoGen;

/// <summary>A password as it is stored: PBKDF2 with HMAC-SHA-256.</summary>
internal sealed record PasswordHash(int Iterations, byte[] Salt, byte[] Hash)
{
    private const int Size = 32;
    private const int MostIterations = 10_000_000;
    private const int NewIterations = 600_000;
    private const int SaltSize = 16;

    /// <summary>Matches nothing but takes as long as a real one, so that timing does not tell which levels have a password.</summary>
    public static PasswordHash Decoy { get; } = new(NewIterations, new byte[SaltSize], new byte[Size]);

    /// <summary>Whether it can be checked, and in a reasonable time.</summary>
    public bool IsSound => Iterations is > 0 and <= MostIterations && Hash.Length == Size;

    public static PasswordHash Of(string password, int iterations = NewIterations)
    {
        byte[] salt = RandomNumberGenerator.GetBytes(SaltSize);
        return new(iterations, salt, Derive(password, salt, iterations));
    }

    public bool Matches(string password) => CryptographicOperations.FixedTimeEquals(Hash, Derive(password, Salt, Iterations));

    private static byte[] Derive(string password, byte[] salt, int iterations) =>
        Rfc2898DeriveBytes.Pbkdf2(password, salt, iterations, HashAlgorithmName.SHA256, Size);
}
