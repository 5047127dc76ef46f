namespace LogoGen.Editor.Text;

/// <summary>Says why a gesture changes nothing.</summary>
internal sealed class RefusalException(string reason) : Exception(reason);
