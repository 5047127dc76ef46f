using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using LogoGen.Blocks;

namespace LogoGen.Runtime.Tests.Succession;

public class StateFormTests
{
    /// <summary>A block travels as the bytes of its struct. In a struct of another form they would be a wrong state that looks right.</summary>
    [Fact]
    public void A_change_to_the_fields_of_a_block_needs_a_new_version_of_the_hand_over()
    {
        IEnumerable<Type> blocks = typeof(IBlock).Assembly.GetTypes().Where(type => type.IsValueType && type.IsAssignableTo(typeof(IBlock)));
        string forms = string.Join('\n', blocks.Append(typeof(CycleState)).Select(FormOf).Order(StringComparer.Ordinal));
        string digest = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{forms}\n{new ProcessImage().Bytes.Length}")))[..16];

        // Once a version is released, its digest never changes. Raise Protocol.Version along with it.
        Assert.Equal("1: 7432CE5B6DB33235", $"{Protocol.Version}: {digest}");
    }

    private static string FormOf(Type type)
    {
        if (type.IsEnum)
        {
            return string.Join('|', Enum.GetNames(type));
        }

        IEnumerable<FieldInfo> fields = type.Assembly == typeof(IBlock).Assembly
            ? type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).OrderBy(field => field.MetadataToken)
            : [];
        int length = type.GetCustomAttribute<System.Runtime.CompilerServices.InlineArrayAttribute>()?.Length ?? 1;
        return $"{type.Name}[{length}]({string.Join(", ", fields.Select(field => $"{field.Name}: {FormOf(field.FieldType)}"))})";
    }
}
