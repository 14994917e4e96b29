using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;
using System.Security.Cryptography;
using System.Text;

namespace MOoFA.Orleans.Matching;

/// <summary>Hashes a method's IL with names in place of metadata tokens, which shift with every unrelated edit.</summary>
internal static class MethodBodyHash
{
    private const byte TwoBytePrefix = 0xFE;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value, code => code.OperandType);

    public static string NameOf(MemberInfo member) => member is Type type
        ? TypeNames.Of(type)
        : $"{TypeNames.Of(member.DeclaringType ?? typeof(void))}.{member.Name} {member}";

    /// <param name="method">The method to hash.</param>
    /// <param name="used">Receives the members that it names.</param>
    public static string Compute(MethodBase method, List<MemberInfo> used)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        ReadOnlySpan<byte> code = method.GetMethodBody()?.GetILAsByteArray();
        while (!code.IsEmpty)
        {
            int codeSize = code[0] == TwoBytePrefix ? 2 : 1;
            OperandType kind = Operands[codeSize == 2 ? BinaryPrimitives.ReadInt16BigEndian(code) : code[0]];
            ReadOnlySpan<byte> operand = code.Slice(codeSize, OperandSize(kind, code[codeSize..]));
            hash.AppendData(code[..codeSize]);
            hash.AppendData(kind switch
            {
                OperandType.InlineString => Encoding.UTF8.GetBytes(method.Module.ResolveString(Int32At(operand))),
                OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok or OperandType.InlineType =>
                    Encoding.UTF8.GetBytes(Resolve(method, Int32At(operand), used)),
                OperandType.InlineSig => [],
                _ => operand,
            });
            code = code[(codeSize + operand.Length)..];
        }

        return Convert.ToHexString(hash.GetHashAndReset());
    }

    private static string Resolve(MethodBase method, int token, List<MemberInfo> used)
    {
        try
        {
            MemberInfo member = method.Module.ResolveMember(
                token, method.DeclaringType?.GetGenericArguments(),
                method.IsGenericMethod ? method.GetGenericArguments() : null)!;
            if (member.Module == method.Module)
            {
                used.Add(member);
            }

            return NameOf(member);
        }
        catch (Exception exception) when (exception is IOException or TypeLoadException or MissingMemberException)
        {
            // A library that this process lacks: the method then differs from a silo that has it.
            return "";
        }
    }

    private static int OperandSize(OperandType kind, ReadOnlySpan<byte> operand) => kind switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + (4 * Int32At(operand)),
        _ => 4,
    };

    private static int Int32At(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadInt32LittleEndian(bytes);
}
