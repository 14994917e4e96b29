using System.Text;

namespace MOoFA.Analysis.Tests.Files;

internal static class Damage
{
    private static readonly string[] Debris =
        ["", ",", ";", "\"", "\n", " ", "#", "\t", "[", "}", "null", "-", "e999", "\\ud800", "(maximize)"];

    /// <summary>Reads many damaged copies of a text. Some must be read, and the rest refused in good form.</summary>
    public static void NeverCrashes(string original, Action<string> read)
    {
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 1_500; trial++)
        {
            var text = new StringBuilder(original);
            for (int cuts = random.Next(1, 4); cuts > 0; cuts--)
            {
                int place = random.Next(text.Length - 12);
                text.Remove(place, random.Next(12)).Insert(place, Debris[random.Next(Debris.Length)]);
            }

            Exception? error = Record.Exception(() => read(text.ToString()));
            Assert.True(error is null or FrontFormatException, $"{error}\n{text}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 1_499);
    }
}
