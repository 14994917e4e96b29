using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace MOoFA.Tests.Solving;

public partial class PortabilityTests
{
    [Fact]
    public void The_library_calls_no_function_whose_rounding_depends_on_the_machine()
    {
        Assert.Contains("System.Math.Exp", InexactCalls(typeof(PortabilityTests)));
        Assert.Empty(InexactCalls(typeof(Solver)));
    }

    [LinuxFact]
    public async Task Fronts_do_not_depend_on_the_instructions_that_the_C_library_uses()
    {
        using var child = new Child(["fronts"], ("GLIBC_TUNABLES", "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2"));
        Assert.Equal(
            Scenario.All.Select(scenario => $"{scenario} {Digest.Of(scenario.CreateSolver().Solve())}"),
            (await child.ReadAllLinesAsync())[1..]);
    }

    private static string[] InexactCalls(Type inAssembly)
    {
        using var image = new PEReader(File.OpenRead(inAssembly.Assembly.Location));
        MetadataReader metadata = image.GetMetadataReader();
        return
        [
            .. from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
               where member.Parent.Kind == HandleKind.TypeReference
               let type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent)
               let name = string.Join('.', new[] { type.Namespace, type.Name, member.Name }.Select(metadata.GetString))
               where Inexact().IsMatch(name)
               select name,
        ];
    }

    [GeneratedRegex(
        @"^System\.(MathF?|Double|Single|Numerics\.Vector|Runtime\.Intrinsics\.[\w.]+)\."
        + @"((Exp|Log)(2|10)?(M1|P1)?|Pow|Cbrt|RootN|Hypot|Lerp|"
        + @"A?(?i:sin|cos|tan|sincos)[h2]?(Pi)?|Fused\w+|\w+Estimate)$")]
    private static partial Regex Inexact();
}
