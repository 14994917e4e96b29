using System.Reflection;
using System.Runtime.Loader;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Tests;

public sealed class RefusalTests
{
    [Fact]
    public async Task A_problem_that_is_not_registered_is_refused()
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo => silo.AddProblem<Gear.Problem>());
        await cluster.AddSiloAsync(_ => { });

        var error = await AssertStops(
            ClusterFault.Refused, Patchy.SolveAsync(Small with { Evaluator = await cluster.EvaluatorAsync() }));

        Assert.Contains("Support.Patchy.Problem is not registered", error.Message);
        Assert.Contains("it has MOoFA.Orleans.Tests.Support.Gear.Problem", error.Message);
        Assert.Contains("it has no problems", error.Message);
    }

    [Fact]
    public async Task A_silo_with_other_bounds_is_refused_and_gets_no_work_beside_one_that_matches()
    {
        const string Difference = "variable 1 is 'x' (real, 0 to 1) in the caller but 'x' (real, 0 to 2.5) on the silo";
        var different = new Hooked(upper: 2.5);
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(different);
        ClusterEvaluator evaluator = await cluster.EvaluatorAsync();

        var error = await AssertStops(
            ClusterFault.Refused, Solver.SolveAsync(new Hooked(), Small with { Evaluator = evaluator }));
        await cluster.AddSiloAsync(new Hooked());
        await UntilSlots<Hooked>(evaluator, 4);
        var result = await Solver.SolveAsync(new Hooked(), Small with { Evaluator = evaluator });

        Assert.Contains(Difference, error.Message);
        AssertSameRun(Solver.Solve(new Hooked(), Small), result);
        Assert.Equal(0, different.Calls);
        Assert.Single(evaluator.Silos, silo => silo.Refusal == Difference);
        Assert.Matches($"^Warning: Silo .* gets no work: variable 1", Assert.Single(cluster.Log));
    }

    [Theory]
    [InlineData(true, "its build of MOoFA.Orleans.Tests differs from the caller's")]
    [InlineData(false, "'Cost' is ")]
    public async Task A_silo_with_another_formula_is_refused_unless_the_check_is_off(bool isRebuilt, string reason)
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(Twin<Versioned.Problem>(EditedBuild(isRebuilt)));
        IClusterClient client = await cluster.ConnectAsync();

        var error = await AssertStops(ClusterFault.Refused, SolveAsync(new() { CompareValues = true }));
        var lenient = await SolveAsync(new() { CompareCode = false });

        Assert.Contains(reason, error.Message);
        Assert.Equal(0, error.Result.Evaluations);
        Assert.Equal(2 * lenient.Front[0].X, lenient.Front[0].Cost);

        Task<SolverResult<Versioned.Solution>> SolveAsync(ClusterEvaluatorOptions options) =>
            Versioned.SolveAsync(Small with { Evaluator = new ClusterEvaluator(client, options) });
    }

    [Fact]
    public void Another_build_of_a_library_that_the_problem_refers_to_is_named()
    {
        Dictionary<string, Guid> builds = Builds.Of(default(Gear.Problem));
        Assembly home = typeof(Gear).Assembly;
        Assert.Null(Builds.Difference(new(builds) { ["Absent"] = Guid.NewGuid() }, home));
        Assert.DoesNotContain(builds.Keys, name => name.StartsWith("System", StringComparison.Ordinal));
        Assert.Contains("Cluster", builds.Keys);

        builds["Cluster"] = Guid.NewGuid();

        Assert.StartsWith("its build of Cluster differs", Builds.Difference(builds, home));
    }

    /// <summary>This assembly with 2 as the factor in <see cref="Versioned"/>. A rebuild has a new id.</summary>
    private static Assembly EditedBuild(bool withNewId)
    {
        double[] factor = new double[1];
        Versioned.Evaluate([1], factor);
        byte[] image = File.ReadAllBytes(typeof(Versioned).Assembly.Location);
        BitConverter.GetBytes(2.0).CopyTo(image, image.AsSpan().IndexOf(BitConverter.GetBytes(factor[0])));
        byte[] id = typeof(Versioned).Module.ModuleVersionId.ToByteArray();
        image[image.AsSpan().IndexOf(id)] ^= (byte)(withNewId ? 1 : 0);
        return new AssemblyLoadContext("edited").LoadFromStream(new MemoryStream(image));
    }

    private static IProblem Twin<TProblem>(Assembly assembly) =>
        (IProblem)Activator.CreateInstance(assembly.GetType(typeof(TProblem).FullName!)!)!;
}
