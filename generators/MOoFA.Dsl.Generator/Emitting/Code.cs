using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Emitting;

/// <summary>Small pieces of C#, written the same under any culture.</summary>
internal static class Code
{
    public const string Inline = "[global::System.Runtime.CompilerServices.MethodImpl("
        + "global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    public const string Input = "global::System.ReadOnlySpan<double>";
    public const string Output = "global::System.Span<double>";
    public const string InputMemory = "global::System.ReadOnlyMemory<double>";
    public const string OutputMemory = "global::System.Memory<double>";
    public const string Token = "global::System.Threading.CancellationToken";

    /// <summary>The body of a member of a problem that has errors. The build fails before it can run.</summary>
    public const string Unfinished =
        "throw new global::System.InvalidOperationException(\"The problem's declaration has errors.\");";

    public static string Text(string value) => SymbolDisplay.FormatLiteral(value, quote: true);

    public static string Number(double value)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        }

        // On .NET Framework the short form does not always read back as the same number.
        string text = value.ToString("R", CultureInfo.InvariantCulture);
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read == value
            ? text
            : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    public static string Length(Quantity length) => length.Member switch
    {
        null => Number(length.Constant),
        { NumberType: "int" } member => member.Expression,
        var member => $"int.CreateSaturating({member.Expression})",
    };

    /// <summary>Converts one of the user's values to the double that stands for it.</summary>
    public static string ToDouble(string value, string type) => type switch
    {
        "bool" => $"{value} ? 1 : 0",
        "double" or "float" or "int" or "long" => value,
        _ => $"(double){value}",
    };

    /// <summary>Converts a double back to the user's type.</summary>
    public static string FromDouble(string value, string type) => type switch
    {
        "double" => value,
        "bool" => $"{value} != 0",
        "int" or "float" => $"({type}){value}",
        // The largest 64-bit integers round up on the way to a double, and a cast back saturates only from .NET 9.
        _ => $"{type}.CreateSaturating({value})",
    };

    public static string FromDouble(string value, VariableModel variable) =>
        variable.UnderlyingType is null
            ? FromDouble(value, variable.ElementType)
            : $"({variable.ElementType}){FromDouble(value, variable.UnderlyingType)}";

    /// <summary>Returns one element of a span, or several if there is a count.</summary>
    public static string Slot(string span, int index, int? count) =>
        count is null ? $"{span}[{index}]" : $"{span}.Slice({index}, {count})";

    public static string Store(string value, string slot, OutputModel output) =>
        output.Count is null ? $"{slot} = {ToDouble(value, output.ElementType)};" : $"{value}.CopyTo({slot});";

    public static string RequireLength(string span, double length) =>
        $"global::System.ArgumentOutOfRangeException.ThrowIfNotEqual({span}.Length, {Number(length)});";

    public static string List(params IEnumerable<string?> items) => string.Join(", ", items.OfType<string>());
}
