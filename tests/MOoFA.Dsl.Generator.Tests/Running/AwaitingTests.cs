namespace MOoFA.Generator.Tests;

public partial class AwaitingTests
{
    private static readonly double[] Point = Oven.Problem.Point(ramp: [1, 2], order: [2, 0, 1], fan: true);

    [Fact]
    public async Task Each_method_is_awaited_in_turn()
    {
        double[] objectives = new double[3], constraints = new double[2];
        List<string> steps = [];

        await new Oven.Problem(steps).EvaluateAsync(Point, objectives, constraints);

        Assert.Equal([5, 10, 2], objectives);
        Assert.Equal([1, 1], constraints);
        Assert.Equal(["bake", "baked", "cool"], steps);
    }

    [Fact]
    public async Task A_cancelled_evaluation_starts_no_further_slow_step()
    {
        using var stop = new CancellationTokenSource();
        List<string> steps = [];
        var context = new HeldContext();

        ValueTask evaluation = context.Run(() =>
            new Oven.Problem(steps).EvaluateAsync(Point, new double[3], new double[2], stop.Token));
        await stop.CancelAsync();
        context.Release();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(evaluation.AsTask);
        Assert.Equal(["bake", "baked"], steps);
    }

    [Fact]
    public void Evaluate_and_Solve_end_under_a_context_that_runs_nothing()
    {
        double[] objectives = new double[3];

        int evaluated = new HeldContext().Run(() =>
        {
            Oven.Evaluate([], Point, objectives, new double[2]);
            return Oven.Solve([], new SolverOptions { MaxEvaluations = 30, Seed = 1 }).Front.Count;
        });

        Assert.Equal([5, 10, 2], objectives);
        Assert.NotEqual(0, evaluated);
    }

    [Fact]
    public void Guards_run_alone_and_allocate_nothing_though_they_take_memory()
    {
        var problem = new Oven.Problem([]);
        double[] constraints = [7, 7];
        problem.EvaluateGuards(Point, constraints);

        long before = GC.GetAllocatedBytesForCurrentThread();
        problem.EvaluateGuards(Point, constraints);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal([7, 1], constraints);
    }

    [Fact]
    public void The_definition_tells_what_is_async_noisy_and_read()
    {
        ProblemDefinition definition = new Oven.Problem([]).Describe();

        Assert.True(definition.IsAsync);
        Assert.Equal([true, false, false], definition.Objectives.Select(objective => objective.IsNoisy));
        Assert.Equal([[0..5], [0..5], [0..5]], definition.Objectives.Select(objective => objective.Reads));
        Assert.Equal([[5..6], [0..2]], definition.Constraints.Select(constraint => constraint.Reads));
    }

    [Fact]
    public void A_synchronous_problem_hands_on_the_token_and_allocates_nothing()
    {
        using var stop = new CancellationTokenSource();
        var problem = new Patient.Problem();
        double[] point = [0.5], objectives = [0];
        problem.Evaluate(point, objectives, []);
        Assert.Equal(0.5, objectives[0]);
        stop.Cancel();

        long before = GC.GetAllocatedBytesForCurrentThread();
        problem.Evaluate(point, objectives, [], stop.Token);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(-1, objectives[0]);
        Assert.IsAssignableFrom<ICancellableProblem>(problem);
        Assert.False(problem.Describe().IsAsync);
    }

    [Theory]
    [InlineData("[Derived] static Task<int> D(bool on) => Task.FromResult(1); [Objective] static int F(Task<int> d) => d.Result;")]
    [InlineData("[Objective] static int F([Context] CancellationToken token, bool on) => 1;")]
    public void A_task_or_a_token_that_is_passed_as_data_stays_data(string members)
    {
        var project = new UserProject(
            $"using System.Threading; using System.Threading.Tasks; partial class P {{ {members} }}");

        project.AssertClean();
        Assert.False(project.LoadProblems()[0] is IAsyncProblem or ICancellableProblem);
    }

    [Theory]
    [InlineData("partial class @var { {0} }")]
    [InlineData("class @var; partial class P { {0} }")]
    public void A_type_may_be_named_var(string source) => new UserProject(source.Replace(
        "{0}", "[Derived] static (int A, int B) D(bool on) => (1, 2); [Objective] static int F((int A, int B) d) => d.A;"))
        .AssertClean();

    internal static partial class Oven
    {
        [Derived]
        private static async Task<double> Bake(
            [Context] List<string> steps,
            [Bounds(0, 9, Length = 2)] ReadOnlyMemory<double> ramp,
            [Permutation(Length = 3)] ReadOnlyMemory<int> order)
        {
            steps.Add("bake");
            await Task.Yield();
            steps.Add("baked");
            return ramp.Span[0] + ramp.Span[1] + order.Span[0];
        }

        [Objective(Noisy = true)]
        private static double Crust(double bake) => bake;

        [Objective(Count = 2)]
        private static async ValueTask Cool(
            List<string> steps, double crust, ReadOnlyMemory<int> order, Memory<double> times, CancellationToken token)
        {
            steps.Add("cool");
            await Task.Delay(0, token);
            (times.Span[0], times.Span[1]) = (2 * crust, order.Span[0]);
        }

        [Constraint]
        private static ValueTask<bool> IsAired(bool fan) => new(fan);

        [Constraint(AtMost = 8, Guard = true)]
        private static double Rise(ReadOnlyMemory<double> ramp, CancellationToken token) =>
            token.IsCancellationRequested ? double.NaN : ramp.Span[1] - ramp.Span[0];
    }

    internal static partial class Patient
    {
        [Objective]
        private static double F([Bounds(0, 1)] double x, CancellationToken token) =>
            token.IsCancellationRequested ? -1 : x;
    }

    /// <summary>Like a UI thread that is blocked: what is posted to it waits.</summary>
    private sealed class HeldContext : SynchronizationContext
    {
        private Action? _posted;

        public override void Post(SendOrPostCallback d, object? state) => _posted += () => d(state);

        public void Release() => _posted?.Invoke();

        public T Run<T>(Func<T> work)
        {
            SynchronizationContext? before = Current;
            SetSynchronizationContext(this);
            try
            {
                return work();
            }
            finally
            {
                SetSynchronizationContext(before);
            }
        }
    }
}
