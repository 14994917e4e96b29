using System.Collections.Concurrent;

namespace MOoFA.Performance;

/// <summary>The rivals' scores, one a line, in a file named for the driver and the scoring that made them.</summary>
internal sealed class ScoreCache
{
    private readonly ConcurrentDictionary<string, Score> _scores = new();
    private readonly string _path;

    public ScoreCache(string folder)
    {
        Directory.CreateDirectory(folder);
        _path = Path.Combine(folder, $"scores-{DriverBuild.Fingerprint}-{Scorer.Version}.tsv");
        foreach (string line in File.Exists(_path) ? File.ReadAllLines(_path) : [])
        {
            // The key comes last, so a line that was cut short matches no run.
            if (line.Split('\t') is [var volume, var distance, var key]
                && double.TryParse(volume, out double hypervolume)
                && double.TryParse(distance, out double igd))
            {
                _scores[key] = new Score(hypervolume, igd);
            }
        }
    }

    public Score GetOrAdd(string key, Func<Score> measure) => _scores.GetOrAdd($"({key})", whole =>
    {
        Score score = measure();
        lock (_scores)
        {
            File.AppendAllText(_path, $"{score.Hypervolume:R}\t{score.Igd:R}\t{whole}\n");
        }

        return score;
    });
}
