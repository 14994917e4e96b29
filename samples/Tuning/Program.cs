// Tunes compression for a file, with a few dozen real trials. Without one it packs a part of the .NET runtime.
using MOoFA;
using MOoFA.Analysis;

const int MostBytes = 1 << 20;
long budget = 60;
if (args.Length > 2 || (args.Length > 0 && (!long.TryParse(args[0], out budget) || budget < 1)))
{
    Console.Error.WriteLine("Usage: Tuning [evaluations] [file to compress]");
    return 2;
}

try
{
    string path = args.Length > 1 ? args[1] : typeof(object).Assembly.Location;
    using var reader = new BinaryReader(File.OpenRead(path));
    var corpus = new Corpus(reader.ReadBytes(MostBytes));
    if (corpus.Bytes.Length == 0)
    {
        Console.Error.WriteLine($"{path} is empty.");
        return 1;
    }

    Console.WriteLine($"Packing the first {corpus.Bytes.Length:N0} bytes of {Path.GetFileName(path)}.");
    var result = Compression.Solve(
        corpus,
        new SolverOptions { Algorithm = Algorithm.Surrogate, MaxEvaluations = budget, Progress = new ProgressBar() });

    Console.WriteLine("      ms  size %  block KiB  settings");
    foreach (Compression.Solution best in result.Thin(10))
    {
        string settings = best.Codec == Codec.Brotli
            ? $"Brotli, quality {best.Quality}, window {best.Window}"
            : $"Deflate, level {best.Level}, {best.Strategy}";
        Console.WriteLine($"{best.Milliseconds,8:F1} {best.Percent,7:F1} {best.BlockKiB,10}  {settings}");
    }

    string log = Path.GetFullPath("artifacts/tuning-log.csv"), report = Path.GetFullPath("artifacts/tuning.html");
    result.SaveLogCsv(log);
    result.SaveReport(report, new ReportOptions { Title = "Compression settings" });
    Console.WriteLine($"Every trial is in {log}, and the report is {report}");
    return 0;
}
catch (Exception error)
    when (error is IOException or UnauthorizedAccessException or ArgumentException or SolverException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

/// <summary>Redraws one line. Where that line goes to a file, it writes only the last.</summary>
internal sealed class ProgressBar : IProgress<SolverProgress>
{
    private const int Width = 30;

    public void Report(SolverProgress value)
    {
        bool isLast = value.StopReason != StopReason.None;
        if (isLast || !Console.IsErrorRedirected)
        {
            string bar = new string('#', (int)(value.Fraction * Width)).PadRight(Width, '.');
            Console.Error.Write($"[{bar}] {value.Evaluations} trials, {value.FrontSize} on the front ");
            Console.Error.Write(isLast ? Environment.NewLine : "\r");
        }
    }
}
