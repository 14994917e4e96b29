using Microsoft.CodeAnalysis.Text;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Emitting;
using MOoFA.Generator.Model;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator;

/// <summary>Adds <c>Solve</c>, <c>Evaluate</c>, <c>Solution</c> and the rest to each type that is a problem.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ProblemGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string role in Attributes.Roles)
        {
            IncrementalValuesProvider<ParseResult> results = context.SyntaxProvider
                .ForAttributeWithMetadataName($"MOoFA.{role}", static (_, _) => true, ProblemParser.ParseOnce)
                .Where(static result => result is not null)
                .WithTrackingName("Parse")!;

            IncrementalValuesProvider<ProblemModel> problems = results
                .Select(static (result, _) => result.Problem)
                .Where(static problem => problem is not null)
                .WithTrackingName("Model")!;

            context.RegisterSourceOutput(problems, static (output, problem) => output.AddSource(
                problem.Type.FileName, SourceText.From(ProblemEmitter.Emit(problem), System.Text.Encoding.UTF8)));

            context.RegisterSourceOutput(results.SelectMany(static (result, _) => result.Errors), BuildErrors.Report);
        }
    }
}
