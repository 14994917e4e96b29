using System.Runtime.CompilerServices;

namespace MOoFA.Generator.Tests;

public class SnapshotTests
{
    internal const string Can = """
        public static partial class Can
        {
            [Objective]
            static double Metal([Bounds(1, 10)] double radius, [Bounds(2, 30)] double height) =>
                2 * Math.PI * radius * (radius + height);

            [Objective(Maximize = true)]
            static double Volume(double radius, double height) => Math.PI * radius * radius * height;

            [Constraint(AtMost = 4)]
            static double Slenderness(double radius, double height) => height / radius;
        }
        """;

    internal const string EveryKind = """
        namespace Gears;

        public enum Material { Steel = 1, Bronze = 5 }

        public partial struct Catalogue
        {
            public partial record Gearbox
            {
                [Objective]
                static int Parts([Bounds(12, 60, Length = 4)] ReadOnlySpan<int> teeth, bool ribbed, Material material) => 1;

                [Objective(Count = 2, Maximize = true)]
                static void Ratios((double In, double Out) speeds, Span<double> ratios) => ratios.Fill(speeds.Out);

                [Derived]
                static (double In, double Out) Speeds([Bounds(1e-3, 10, Log = true)] double drag, int parts) =>
                    (drag, parts);

                [Constraint(EqualTo = 1)]
                static double Balance([Bounds(0, 1, Length = 3, Step = 0.125)] ReadOnlySpan<double> shims) => shims[0];

                [Constraint]
                static bool Fits([Bounds(Length = 1000)] ReadOnlySpan<bool> holes, ReadOnlySpan<double> ratios) => holes[0];
            }
        }
        """;

    internal const string RunTimeShape = """
        public record Market(int Count, double[] Floors, decimal Cap);

        public static partial class Portfolio
        {
            [Objective]
            static double Risk(
                [Context] Market market,
                [Bounds(LengthFrom = nameof(Market.Count), LowerFrom = nameof(Market.Floors),
                    UpperFrom = nameof(Market.Cap))]
                ReadOnlySpan<double> weights,
                [Bounds(0, 9, LengthFrom = nameof(Market.Floors))] ReadOnlySpan<int> lots,
                [Bounds(0, 1)] double cash) => cash;
        }
        """;

    internal const string Awaited = """
        using System.Threading;
        using System.Threading.Tasks;

        public static partial class Kiln
        {
            [Derived]
            static async Task<double[]> Firing(
                [Context] string program,
                [Bounds(0, 9, Length = 3)] ReadOnlyMemory<double> ramp,
                [Permutation(Length = 4)] ReadOnlyMemory<int> order,
                CancellationToken token) => await Task.FromResult(ramp.ToArray());

            [Objective(Noisy = true)]
            static double Cracks(double[] firing, ReadOnlySpan<int> order) => firing[order[0]];

            [Objective(Count = 2), Constraint(AtMost = 5)]
            static ValueTask Fuel([Bounds(0, 1)] double draught, Memory<double> fuel) => default;

            [Constraint(AtMost = 20, Guard = true)]
            static double Steepness(ReadOnlyMemory<double> ramp) => ramp.Span[0];
        }
        """;

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Scalars() => Snapshot(Can);

    [Fact]
    public Task Every_kind() => Snapshot(EveryKind);

    [Fact]
    public Task Run_time_shape() => Snapshot(RunTimeShape);

    [Fact]
    public Task Awaiting() => Snapshot(Awaited);

    [Theory]
    [InlineData(Awaited)]
    [InlineData(Can)]
    [InlineData(EveryKind)]
    [InlineData(RunTimeShape)]
    public void The_code_is_documented_and_free_of_warnings_even_without_its_pragma(string source)
    {
        string generated = new UserProject(source).GeneratedText;
        var plain = UserProject.Compile([source, generated.Replace("#pragma warning disable", "")]);

        Assert.Empty(plain.GetSemanticModel(plain.SyntaxTrees[1]).GetDiagnostics());
    }

    private static SettingsTask Snapshot(string source) =>
        Verify(new UserProject(source).Driver).UseDirectory("../Snapshots");
}
