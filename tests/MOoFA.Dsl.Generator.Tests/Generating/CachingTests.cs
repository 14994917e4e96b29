using Microsoft.CodeAnalysis;

namespace MOoFA.Generator.Tests;

public class CachingTests
{
    private static readonly string[] Files =
        [SnapshotTests.Can, SnapshotTests.EveryKind, SnapshotTests.RunTimeShape, "class Other;"];

    [Theory]
    [InlineData(3, "class Other;", "class Other { int field; }")]
    [InlineData(0, "height / radius", "radius / height")]
    [InlineData(1, "namespace Gears;", "// Every line moves down.\nnamespace Gears;")]
    public void An_edit_that_leaves_the_declarations_alone_leaves_each_step_cached(int file, string before, string after)
    {
        Assert.Contains(before, Files[file]);

        GeneratorRunResult run = new UserProject(Files).Edit(file, Files[file].Replace(before, after)).Run;

        Assert.Equal(3, Reasons(run.TrackedSteps["Model"]).Count);
        Assert.All(Reasons(run.TrackedSteps["Parse"]), reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
        Assert.All(Reasons(run.TrackedSteps["Model"]), reason => Assert.Equal(IncrementalStepRunReason.Cached, reason));
        Assert.Equal(0, Regenerated(run));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(500)]
    public void Editing_one_of_500_problems_regenerates_one(int perFile)
    {
        string[] files =
        [
            .. Enumerable.Range(0, 500)
                .Select(i => SnapshotTests.Can.Replace("Can", $"Can{i}_").Replace("(1, 10)", $"(1, {i + 10})"))
                .Chunk(perFile).Select(problems => string.Join('\n', problems)),
        ];
        int file = 250 / perFile;

        UserProject edited = new UserProject(files).Edit(file, files[file].Replace("(1, 260)", "(1, 260.5)"));

        Assert.Equal(500, edited.Run.GeneratedSources.Length);
        Assert.Contains("260.5", edited.GeneratedText);
        Assert.Equal(1, Regenerated(edited.Run));
    }

    private static int Regenerated(GeneratorRunResult run) =>
        Reasons(run.TrackedOutputSteps.SelectMany(steps => steps.Value))
            .Count(reason => reason != IncrementalStepRunReason.Cached);

    private static List<IncrementalStepRunReason> Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        [.. steps.SelectMany(step => step.Outputs).Select(output => output.Reason)];
}
