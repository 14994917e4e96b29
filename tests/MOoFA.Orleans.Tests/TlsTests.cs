using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace MOoFA.Orleans.Tests;

public sealed class TlsTests
{
    [Fact]
    public async Task With_mutual_TLS_a_caller_with_the_certificate_solves_and_one_without_cannot_connect()
    {
        using X509Certificate2 certificate = SelfSigned();
        await using var cluster = new TestCluster();
        for (int i = 0; i < 2; i++)
        {
            await cluster.AddSiloAsync(silo => silo.UseTls(certificate, Pin).AddProblem<Gear.Problem>());
        }

        IClusterClient trusted = await cluster.ConnectAsync(client => client.UseTls(certificate, Pin));

        AssertSameRun(Gear.Solve(Small), await Gear.SolveAsync(Small with { Evaluator = new ClusterEvaluator(trusted) }));
        await Assert.ThrowsAnyAsync<OrleansException>(() => cluster.ConnectAsync(client => client
            .UseTls(tls =>
            {
                Pin(tls);
                tls.ClientCertificateMode = RemoteCertificateMode.NoCertificate;
            })
            .UseConnectionRetryFilter((_, _) => Task.FromResult(false))));

        // The same settings as in docs/cluster.md.
        void Pin(TlsOptions tls)
        {
            tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
            tls.OnAuthenticateAsClient = (_, ssl) => ssl.TargetHost = "moofa-cluster";
            tls.RemoteCertificateValidation = (remote, _, _) => remote.RawData.SequenceEqual(certificate.RawData);
        }
    }

    private static X509Certificate2 SelfSigned()
    {
        using var key = RSA.Create(2048);
        using X509Certificate2 made =
            new CertificateRequest("CN=moofa-cluster", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }
}
