<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- The cards of the Welcome page. They stand here so that the desktop itself names no analysis. -->
<filesystem>
  <folder name="Nonstat">
    <folder name="Welcome">
      <file name="recording">
        <attr name="position" intvalue="100"/>
        <attr name="title" bundlevalue="org.nonstat.branding.Bundle#recording.title"/>
        <attr name="promise" bundlevalue="org.nonstat.branding.Bundle#recording.promise"/>
        <attr name="sample" stringvalue="eeg.edf"/>
        <attr name="analysis" stringvalue="detect"/>
        <attr name="options" stringvalue="baseline=0:80s"/>
      </file>
      <file name="strategy">
        <attr name="position" intvalue="200"/>
        <attr name="title" bundlevalue="org.nonstat.branding.Bundle#strategy.title"/>
        <attr name="promise" bundlevalue="org.nonstat.branding.Bundle#strategy.promise"/>
        <attr name="sample" stringvalue="trend.csv"/>
        <attr name="analysis" stringvalue="backtest"/>
        <attr name="options" stringvalue="functional=ma-cross&amp;fee=0.0005"/>
        <attr name="view" stringvalue="org.nonstat.strategy.view.TradesView"/>
      </file>
      <file name="stationarity">
        <attr name="position" intvalue="300"/>
        <attr name="title" bundlevalue="org.nonstat.branding.Bundle#stationarity.title"/>
        <attr name="promise" bundlevalue="org.nonstat.branding.Bundle#stationarity.promise"/>
        <attr name="sample" stringvalue="prices.csv"/>
        <attr name="analysis" stringvalue="stationarity"/>
      </file>
      <file name="code">
        <attr name="position" intvalue="400"/>
        <attr name="title" bundlevalue="org.nonstat.branding.Bundle#code.title"/>
        <attr name="promise" bundlevalue="org.nonstat.branding.Bundle#code.promise"/>
        <attr name="page" bundlevalue="org.nonstat.branding.Bundle#code.page"/>
        <attr name="sample" stringvalue="recording.csv"/>
        <attr name="analysis" stringvalue="changepoints"/>
        <attr name="options" stringvalue="column=A"/>
      </file>
    </folder>
  </folder>
</filesystem>
